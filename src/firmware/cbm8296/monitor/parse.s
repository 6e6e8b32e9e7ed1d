; Reading a command's arguments. Whatever is not as expected ends in `mistake`.

.include "monitor.inc"

.export peek_character, take_character, expect_end, read_word, read_byte, read_decimal

.code

; Skips spaces and commas. Out: A = the next character, or 0 and Z at the end. Keeps X.
peek_character:
        ldy line_place
        lda line,y
        cmp #' '
        beq @skip
        cmp #','
        beq @skip
        ora #0
        rts
@skip:  inc line_place
        bne peek_character

; The same, and moves past the character. Keeps X.
take_character:
        jsr peek_character
        inc line_place
        rts

; Keeps X.
expect_end:
        jsr peek_character
        bne fail
        rts

; Read up to two hex digits, or four. Out: `number`, and its low byte in A. Keep X.
read_byte:
        lda #2
        bne read_hex
read_word:
        lda #4
read_hex:
        sta digit_count
        jsr start_number
@digit: dec digit_count
        bmi fail
        ldy #4
:       asl number
        rol number + 1
        dey
        bne :-
        ora number
        sta number
        jsr take_digit
        bcc @digit
        lda number
        rts

; Clears `number`. Out: A = the first digit. Keeps X.
start_number:
        lda #0
        sta number
        sta number + 1
        jsr peek_character
        jsr take_digit
        bcs fail
        rts

fail:   jmp mistake

; Reads a decimal number up to 65535. Out: `number`.
read_decimal:
        jsr start_number
@digit: cmp #10
        bcs fail
        ldx #0                  ; X and A gather the digit and ten times the number so far.
        ldy #10
@add:   clc
        adc number
        pha
        txa
        adc number + 1
        bcs fail
        tax
        pla
        dey
        bne @add
        sta number
        stx number + 1
        jsr take_digit
        bcc @digit
        rts

; Out: A = the value of the next character, which is taken, or C if it is no hex digit. Keeps X.
take_digit:
        ldy line_place
        lda line,y
        sec
        sbc #'0'
        cmp #10
        bcc @take
        sbc #'a' - '0'
        cmp #6
        bcs @done
        adc #10
@take:  inc line_place
@done:  rts
