; A chip for the control ROM's tests. It shows on the screen what it was given.

.include "chip.inc"

        begin_table output_hook, input_hook
        .addr state             ; A
        .addr rotate            ; B
        .addr nest              ; C
        end_table

; Prints letters as the next letter.
output_hook:
        cmp #'A' | $80
        bcc :+
        adc #0
:       jmp COUT1

input_hook:
        sta (BASL),y
        lda #'K' | $80
        rts

; Returns the control word in A, CARD_WHICH in X and CARD_CURCHIP in Y.
state:  jsr read_control
        pha
        ldx MSLOT
        ldy CARD_CURCHIP,x
        lda CARD_WHICH,x
        tax
        pla
        rts

; Returns X in A, Y in X and A in Y.
rotate: pha
        txa
        pha
        tya
        tax
        pla
        sta number
        pla
        tay
        lda number
        rts

; Runs entry B of socket 1, then returns the control word.
nest:   lda #COMMAND_N
        jsr COUT
        lda #'1' | $80
        jsr COUT
        lda #'B' | $80
        jsr COUT
        jmp read_control

.include "control-word.inc"
