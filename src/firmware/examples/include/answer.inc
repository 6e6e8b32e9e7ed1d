; Reading a line from inside an entry. GETLN will not do: the command that called the entry may
; itself be in GETLN's buffer, half typed or half run. This uses the buffer's far end.

answer          = IN + $D0
ANSWER_LIMIT    = 30

; Reads a line into `answer`, in capitals, with bit 7 clear and a zero at the end. The left arrow
; rubs out and Esc empties the line. The cursor stays on the line. Returns X = 0 and the first
; character in A, with Z set if there is none. Changes Y.
.proc read_answer
        ldx #0
next:   jsr RDKEY
        cmp #KEY_RETURN
        beq done
        cmp #KEY_ESC
        beq cancel
        cmp #KEY_LEFT
        beq rub_out
        cmp #KEY_SPACE
        bcc next
        cpx #ANSWER_LIMIT
        bcs next
        cmp #$E0
        bcc :+
        sbc #'a' - 'A'
:       jsr COUT
        and #$7F
        sta answer,x
        inx
        bne next                ; always

rub_out:
        txa
        beq next
        dex
        lda #KEY_LEFT
        jsr COUT
        jsr CLREOL
        jmp next

cancel: ldx #0
done:   lda #0
        sta answer,x
        tax
        lda answer
        rts
.endproc
