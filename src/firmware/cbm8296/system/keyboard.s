; The business keyboard: ten rows of eight keys, scanned once a frame into the key buffer. A key's
; place is its row times eight, plus its bit.

.include "system.inc"

.export scan_keyboard, take_key, bit_masks

SHIFT_ROW       = 6
SHIFT_KEYS      = %01000001
REPEAT_ROW      = 7
REPEAT_KEY      = %01000000
FIRST_REPEAT    = 17            ; frames
NEXT_REPEAT     = 4
UP_ARROW        = $5E
LEFT_ARROW      = $5F
NONE            = 0

.code

; Puts every key that has gone down since the last scan in the buffer, and repeats the newest.
; Leaves the last row selected.
scan_keyboard:
        ldx #SHIFT_ROW
        jsr read_row
        and #SHIFT_KEYS
        beq :+
        lda #1
:       sta SHIFT_HELD

        ldx #0
@row:   jsr read_row
        tay
        eor keys_down,x
        beq @same
        sty keys_down,x
        and keys_down,x
        jsr press_keys
@same:  inx
        cpx #KEYBOARD_ROWS
        bne @row

        lda KEY_HELD
        cmp #NO_KEY
        bne follow_held_key
        rts

; Forgets the newest key once it is up, and repeats it while it is down.
follow_held_key:
        lda held_place
        and #7
        tay
        lda held_place
        .repeat 3
        lsr a
        .endrepeat
        tax
        lda keys_down,x
        and bit_masks,y
        bne @down
        lda #NO_KEY
        sta KEY_HELD
@done:  rts

@down:  dec repeat_wait
        bne @done
        lda #NEXT_REPEAT
        sta repeat_wait
        lda KEY_COUNT           ; Repeats must not pile up behind a busy program.
        bne @done
        lda keys_down + REPEAT_ROW
        and #REPEAT_KEY
        bne @again
        lda KEY_HELD
        and #<~SHIFTED
        ldy #repeaters_end - repeaters
:       dey
        bmi @done
        cmp repeaters,y
        bne :-
@again: ldy held_place
        jsr look_up
        jmp buffer_key

; In: X = a row. Out: A has a bit set for each key that is down. Keeps X, Y.
read_row:
        stx KEYBOARD_PIA + PIA_A
        lda #$FF
        eor KEYBOARD_PIA + PIA_B
        rts

; Takes the keys of row X whose bits are set in A. Keeps X.
press_keys:
        sta fresh_keys
        txa
        .repeat 3
        asl a
        .endrepeat
        sta scan_place
@key:   lsr fresh_keys
        bcc @next
        ldy scan_place
        jsr look_up
        beq @next
        sty held_place
        sta KEY_HELD
        jsr buffer_key
        lda #FIRST_REPEAT
        sta repeat_wait
@next:  inc scan_place
        lda fresh_keys
        bne @key
        rts

; In: Y = a key's place. Out: A = its character, or 0 and Z. Keeps X, Y.
look_up:
        lda SHIFT_HELD
        bne :+
        lda plain_keys,y
        rts
:       lda shifted_keys,y
        rts

; Adds A to the key buffer, if there is room. Keeps A, X.
buffer_key:
        ldy KEY_LIMIT
        cpy KEY_COUNT
        bcc :+
        ldy KEY_COUNT
        sta KEY_BUFFER,y
        inc KEY_COUNT
:       rts

; GETIN. Out: A = the oldest key, or 0; N and Z as for A; C clear. Keeps X, Y.
take_key:
        lda #0
        sta IO_STATUS
        lda KEY_COUNT
        beq @done
        php
        sei
        lda KEY_BUFFER
        pha
        txa
        pha
        dec KEY_COUNT
        ldx #0
        beq @test
@move:  lda KEY_BUFFER + 1,x
        sta KEY_BUFFER,x
        inx
@test:  cpx KEY_COUNT
        bne @move
        pla
        tax
        pla
        plp
@done:  ora #0
        clc
        rts

.rodata

bit_masks:
        .byte $01, $02, $04, $08, $10, $20, $40, $80

; These repeat without the REPEAT key, shifted or not.
repeaters:
        .byte ' ', CURSOR_RIGHT, CURSOR_DOWN, DELETE
repeaters_end:

; The digits in bits 4 and 7, and the point in bit 4, are the number pad.
plain_keys:
        .byte '2', '5', '8', '-', '8', CURSOR_RIGHT, NONE, NONE
        .byte '1', '4', '7', '0', '7', UP_ARROW, NONE, '9'
        .byte ESCAPE, 's', 'f', 'h', ']', 'k', ';', '5'
        .byte 'a', 'd', 'g', 'j', RETURN, 'l', '@', '6'
        .byte TAB, 'w', 'r', 'y', '\', 'i', 'p', DELETE
        .byte 'q', 'e', 't', 'u', CURSOR_DOWN, 'o', '[', '4'
        .byte NONE, 'c', 'b', '.', '.', NONE, NONE, '3'
        .byte 'z', 'v', 'n', ',', '0', NONE, NONE, '2'
        .byte REVERSE_ON, 'x', ' ', 'm', HOME, NONE, '/', '1'
        .byte LEFT_ARROW, '3', '6', '9', KEY_STOP, ':', NONE, NONE

shifted_keys:
        .byte QUOTE, '%', '(', '=', '8', CURSOR_LEFT, NONE, NONE
        .byte '!', '$', "'", '0', '7', UP_ARROW, NONE, '9'
        .byte ESCAPE, 'S', 'F', 'H', ']', 'K', '+', '5'
        .byte 'A', 'D', 'G', 'J', SHIFTED | RETURN, 'L', '@', '6'
        .byte TOGGLE_TAB, 'W', 'R', 'Y', '\', 'I', 'P', INSERT
        .byte 'Q', 'E', 'T', 'U', CURSOR_UP, 'O', '[', '4'
        .byte NONE, 'C', 'B', '>', '.', NONE, NONE, '3'
        .byte 'Z', 'V', 'N', '<', '0', NONE, NONE, '2'
        .byte REVERSE_OFF, 'X', SHIFTED | ' ', 'M', CLEAR, NONE, '?', '1'
        .byte LEFT_ARROW, '#', '&', ')', SHIFTED | KEY_STOP, '*', NONE, NONE
