; Renumbering, for the BASIC tools.
;
; A survey first makes sure that the numbers and the memory will last, so that a refusal changes
; nothing. Then the old numbers go into a table under HIMEM, the program moves up against the
; table, and it is copied back down with the new numbers in it.

MOST_GROWTH     = 4             ; of a reference: from one digit to five

first_number    = $FA
step            = $FC
surveying       = $FE           ; bit 7: read the text, but write nothing
new_number      = A1L           ; of the line being copied
old_numbers     = A2L           ; the table; it ends at HIMEM
line_start      = A3L           ; of the line being written
entry           = A4L           ; in the table

; Renumbers from `first_number` by `step`, and says how it went.
.proc renumber
        jsr CROUT
        jsr first_line
        bne :+
        print no_program_text
        rts
:       jsr survey
        bcs done
        jsr list_old_numbers
        jsr move_up
        jsr copy_down
        copy_word target, source
        jsr close_program
        print renumbered_text
done:   rts
.endproc

; Places `old_numbers`, and leaves `source` at the program's closing zeros. If the work cannot be
; done, it says why and sets the carry.
.proc survey
        lda #$80
        sta surveying
        copy_word MEMSIZ, old_numbers
        copy_word first_number, new_number
        copy_word TXTTAB, target
next:   lda old_numbers
        sec
        sbc #2
        sta old_numbers
        bcs :+
        dec old_numbers + 1
:       jsr copy_line
        ldy #LINE_LINK + 1
        lda (source),y
        beq check_memory
        jsr step_number
        bcs too_high
        lda new_number + 1
        cmp #>(LAST_LINE + 1)
        bcc next
too_high:
        print too_high_text
        sec
        rts

check_memory:                   ; `target` has counted every reference at its longest
        jsr put_closing_zeros
        compare_words old_numbers, target
        bcc no_room
        clc
        rts
no_room:
        print no_room_text
        sec
        rts
.endproc

; Fills the table. Keeps `source`.
.proc list_old_numbers
        copy_word TXTTAB, line_start
        copy_word old_numbers, entry
next:   ldy #LINE_NUMBER
        jsr list_byte
        ldy #LINE_NUMBER + 1
        jsr list_byte
        ldy #LINE_LINK
        lda (line_start),y
        tax
        iny
        lda (line_start),y
        sta line_start + 1
        stx line_start
        compare_words entry, MEMSIZ
        bcc next
        rts

list_byte:
        lda (line_start),y
        ldy #0
        sta (entry),y
        increment_word entry
        rts
.endproc

; Moves the program, whose closing zeros are at `source`, up against the table. Returns its new
; start in `source`.
.proc move_up
        copy_word old_numbers, target
        increment_word source
        increment_word source
        ldy #0
next:   lda source
        bne :+
        dec source + 1
:       dec source
        lda target
        bne :+
        dec target + 1
:       dec target
        lda (source),y
        sta (target),y
        compare_words TXTTAB, source
        bcc next
        copy_word target, source
        rts
.endproc

; Copies the program from `source` to its usual place. Leaves `target` at its closing zeros.
.proc copy_down
        lsr surveying
        copy_word first_number, new_number
        copy_word TXTTAB, target
next:   copy_word target, line_start
        jsr copy_line
        ldy #LINE_LINK
        lda target
        sta (line_start),y
        iny
        lda target + 1
        sta (line_start),y
        jsr step_number
        ldy #LINE_LINK + 1
        lda (source),y
        bne next
        sta (target),y
        dey
        sta (target),y
        rts
.endproc

; Adds `step` to `new_number`, and returns the carry.
.proc step_number
        ldx #new_number
        ; falls into add_step
.endproc

; Adds `step` to the word at zero-page address X, and returns the carry. Keeps X and Y.
.proc add_step
        lda 0,x
        clc
        adc step
        sta 0,x
        lda 1,x
        adc step + 1
        sta 1,x
        rts
.endproc

; Copies a line from `source` to `target`, with new numbers but its old link.
.proc copy_line
        jsr copy_byte
        jsr copy_byte
        jsr get_byte
        jsr get_byte
        lda new_number
        jsr put_byte
        lda new_number + 1
        jsr put_byte

text:   jsr copy_byte
        beq done
        cmp #'"'
        beq string
        cmp #TOKEN_REM
        beq remark
        ldx #referring_tokens_end - referring_tokens - 1
:       cmp referring_tokens,x
        beq references
        dex
        bpl :-
        bmi text                ; always

references:                     ; such as 10, or 10,20,30, or 10-20
        ldy #0
        lda (source),y
        cmp #','
        beq separator
        cmp #TOKEN_MINUS
        beq separator
        cmp #' '
        beq separator
        jsr is_digit
        bcs text
        jsr copy_reference
        jmp references
separator:
        jsr copy_byte
        bne references          ; always

string: jsr copy_byte
        beq done
        cmp #'"'
        bne string
        beq text                ; always

remark: jsr copy_byte
        bne remark
done:   rts
.endproc

; Copies the line number at `source` as its new number. One that names no line stays, with a warning.
.proc copy_reference
        bit surveying
        bpl replace
        ldx #MOST_GROWTH
:       jsr put_byte
        dex
        bne :-
        beq copy_digits         ; always

replace:
        jsr read_number
        bcs missing
        tya
        pha
        jsr look_up_number
        pla
        bcs missing
        tax
:       jsr get_byte
        dex
        bne :-
        jsr split_decimal
        tya
        tax
:       lda digits - 1,x
        and #$7F
        jsr put_byte
        dex
        bne :-
        rts

missing:
        print missing_text
        copy_word new_number, number
        jsr print_decimal
        jsr CROUT
copy_digits:
        jsr copy_byte
        lda (source),y
        jsr is_digit
        bcc copy_digits
        rts
.endproc

; Replaces the old line number in `number` with the new one. Sets the carry if there is no such line.
.proc look_up_number
        wanted = message        ; free while nothing is being printed
        copy_word number, wanted
        copy_word first_number, number
        copy_word old_numbers, entry
        ldx #number
next:   ldy #0
        lda (entry),y
        cmp wanted
        bne other
        iny
        lda (entry),y
        cmp wanted + 1
        bne other
        clc
        rts
other:  jsr add_step
        increment_word entry
        increment_word entry
        compare_words entry, MEMSIZ
        bcc next
        rts
.endproc

; These three move one byte, which they return in A with Z set for a zero. They keep X and clear Y.
copy_byte:
        jsr get_byte
put_byte:
        ldy #0
        bit surveying
        bmi :+
        sta (target),y
:       increment_word target
        bne :+
        dec target + 1          ; a survey that overflows stays too large
:       cmp #0
        rts
get_byte:
        ldy #0
        lda (source),y
        increment_word source
        cmp #0
        rts

; Counts the program's two closing zeros.
.proc put_closing_zeros
        jsr put_byte
        jmp put_byte
.endproc

.rodata

referring_tokens:
        .byte TOKEN_GOTO, TOKEN_GOSUB, TOKEN_THEN, TOKEN_RUN, TOKEN_LIST, TOKEN_DEL
referring_tokens_end:

no_program_text:
        .byte "NO PROGRAM", KEY_RETURN, 0
too_high_text:
        .byte "THE NUMBERS WOULD PASS 63999", KEY_RETURN, 0
no_room_text:
        .byte "NOT ENOUGH MEMORY", KEY_RETURN, 0
missing_text:
        .byte "MISSING LINE NAMED IN ", 0
renumbered_text:
        .byte "RENUMBERED", KEY_RETURN, 0

.code
