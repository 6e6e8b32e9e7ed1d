; Reading a line. The user edits the screen freely, and RETURN enters the row that the cursor is in.

.include "system.inc"

.export read_character, await_whole_row
.import take_key, print_character, note_quote, show_cursor, hide_cursor

LETTER_CODES    = $20           ; Screen codes below this are '@', the letters and five signs.

.code

; CHRIN. Out: A = the line's next character, and RETURN after its last, with the cursor still in
; the line's row; N and Z as for A; C clear. Keeps X, Y.
read_character:
        push_xy
        lda line_entered
        bne :+
        jsr edit
        ldy input_column
        jsr enter_row
:       jsr next_character
        sta character
        pull_xy
        lda character
        clc
        rts

; Prints keys until RETURN. Allows interrupts, since no key could come without them.
edit:   lda ROW
        sta input_row
        lda COLUMN
        sta input_column
        cli
@key:   lda KEY_COUNT
        bne @take
        jsr show_cursor
@wait:  lda KEY_COUNT
        beq @wait
@take:  jsr hide_cursor
        jsr take_key
        cmp #RETURN
        beq @done
        jsr print_character
        lda ROW
        cmp input_row
        beq @key
        lda WINDOW_LEFT         ; Leaving the row makes its prompt ordinary text.
        sta input_column
        jmp @key
@done:  rts

; Waits for a line, which CHRIN will then return with its prompt.
await_whole_row:
        jsr edit
        ldy WINDOW_LEFT

; Makes the line the cursor's row from column Y, without the spaces at its end.
enter_row:
        sty COLUMN
        ldy WINDOW_RIGHT
        lda #' '
@trim:  cmp (ROW_ADDRESS),y
        bne @end
        dey
        bpl @trim
@end:   iny
        sty line_end
        lda #0
        sta QUOTED
        inc line_entered
        rts

; Out: A = the character at the cursor, which moves on, or RETURN.
next_character:
        ldy COLUMN
        cpy line_end
        bcs @end
        lda (ROW_ADDRESS),y
        inc COLUMN
        jsr decode
        jmp note_quote
@end:   cpy WINDOW_RIGHT        ; A full row has taken the cursor past the edge.
        bcc :+
        lda WINDOW_RIGHT
        sta COLUMN
:       lda #0
        sta line_entered
        lda #RETURN
        rts

; Turns screen code A into a character. Between quotes a reversed letter is a control character.
decode: tax
        and #SHIFTED_CODE - 1
        cmp #LETTER_CODES
        bcs @shift
        cpx #REVERSED
        bcc @letter
        ldy QUOTED
        bne @shift
@letter:
        ora #'@'
@shift: tay
        txa
        and #SHIFTED_CODE
        asl a
        sta character
        tya
        ora character
        cmp #PI_KEY
        bne :+
        lda #PI
:       rts
