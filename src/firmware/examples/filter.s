; Key filter: a driver that gives the Apple lower case and keyboard macros.
;
; Ctrl-Shift-M makes every key and every printed character pass through its two hooks. Its state is
; in its socket's share of the card's RAM, so it takes no memory from any program. A wire from the
; Shift key to TTL pin 1 tells capitals from lower case.

.include "chip.inc"

SHIFT_PIN       = TTL_PIN_1     ; low while Shift is held
KEY_ATTENTION   = $81           ; Ctrl-A
KEY_CANCEL      = $98           ; Ctrl-X
LOWER_CASE_BIT  = $20
MEMORY_ENTRY    = 'E'           ; of the BASIC tools

MACRO_KEYS      = 12
MACRO_SIZE      = MACRO_KEYS + 1        ; with the zero at its end

; The chip's share of the RAM. X holds the share's offset, so that any socket will do.
flags           = CARD_RAM + 0
last_key        = CARD_RAM + 1          ; until something is printed
playing         = CARD_RAM + 2          ; offset in the RAM of the next key to play, or 0
recording       = CARD_RAM + 3          ; offset in the RAM for the next key to record, or 0
phrase          = CARD_RAM + 4          ; offset in `phrases` of the next key to play, or 0
FIRST_MACRO     = 5
SECOND_MACRO    = FIRST_MACRO + MACRO_SIZE

.assert SECOND_MACRO + MACRO_SIZE <= CARD_RAM_END - SHARE_6, error, "The state outgrows a share"

; In `flags`
TYPE_LOWER      = $80           ; letters without Shift are lower case
SHOW_LOWER      = $40           ; the Apple has a lower-case character ROM
SIGNATURE_MASK  = $3F
SIGNATURE       = $2D           ; the macros have been cleared since power-on

        begin_table output_hook, input_hook
        .addr help              ; A
        .addr start             ; B
        .addr start_with_rom    ; C
        end_table

; Entry A: explains the filter, and starts it.
help:   save_registers
        print help_text
        lda #SIGNATURE
        jmp set_up

; Entry B: starts the filter. Lower case shows as inverse capitals.
start:  save_registers
        lda #SIGNATURE
        jmp set_up

; Entry C: starts the filter on an Apple that can show lower case.
start_with_rom:
        save_registers
        lda #SIGNATURE | SHOW_LOWER

; Sets `flags` to A, keeping the macros of an earlier start.
set_up: pha
        jsr find_share
        lda flags,x
        and #SIGNATURE_MASK
        tay
        lda #0
        cpy #SIGNATURE
        beq :+
        sta CARD_RAM + FIRST_MACRO,x
        sta CARD_RAM + SECOND_MACRO,x
:       sta CARD_RAM + FIRST_MACRO + MACRO_KEYS,x
        sta CARD_RAM + SECOND_MACRO + MACRO_KEYS,x
        sta last_key,x
        sta playing,x
        sta recording,x
        sta phrase,x
        pla
        sta flags,x

        jsr read_control
        and #SOCKET_MASK
        ldx MSLOT
        cmp CARD_CHIP,x
        beq @driver
        print not_driver_text
        jmp leave
@driver:
        print started_text
leave:  restore_and_return

; The output hook: prints A. Keeps A, X and Y.
.proc output_hook
        save_registers
        tsx
        lda STACK + 3,x         ; the character
        pha
        ldy STACK + 2,x         ; the caller's X
        jsr find_share
        pla
        jsr restore_lower_case
        cmp #'a' | $80
        bcc plain
        tay
        lda flags,x
        and #SHOW_LOWER
        cmp #SHOW_LOWER
        tya
        bcs plain
        and #$1F                ; the inverse capital
plain:  jsr COUT1
        jmp leave
.endproc

; GETLN may turn a lower-case key into a capital before it stores it at IN + Y and echoes it. If
; A is that echo, this repairs the line and returns the key; otherwise it returns A. Keeps X.
.proc restore_lower_case
        pha
        cmp IN,y
        bne other
        eor #LOWER_CASE_BIT
        cmp #'a' | $80
        bcc other
        cmp last_key,x
        bne other
        sta IN,y
        tay
        pla
        tya
        pha
other:  lda #0
        sta last_key,x
        pla
        rts
.endproc

; The input hook: A is the character under the cursor, which is flashing. Returns a key in A and
; keeps X and Y.
.proc input_hook
        sta (BASL),y
        save_registers
        jsr find_share
        jsr next_key
        sta last_key,x
        tsx
        sta STACK + 3,x
        jmp leave
.endproc

; Returns the next key of a phrase, of a macro or from the keyboard. Keeps X.
.proc next_key
        ldy phrase,x
        beq macro
        inc phrase,x
        lda phrases,y
        bne from_phrase
        sta phrase,x
macro:  ldy playing,x
        beq keyboard
        inc playing,x
        lda CARD_RAM,y
        bne done
        sta playing,x
keyboard:
        jsr read_key
        cmp #KEY_ATTENTION
        bne typed
        jsr obey
        beq next_key
        rts
typed:  jsr apply_case
from_phrase:
        ora #$80
        jmp record
done:   rts
.endproc

; Adds key A to the macro being recorded, if any. A full macro ends with the bell. Keeps A and X.
.proc record
        ldy recording,x
        beq done
        pha
        sta CARD_RAM,y
        lda #0
        sta CARD_RAM + 1,y
        inc recording,x
        txa
        eor #$FF
        sec
        adc recording,x         ; less the share's offset
        cmp #FIRST_MACRO + MACRO_KEYS
        beq full
        cmp #SECOND_MACRO + MACRO_KEYS
        bne room
full:   lda #0
        sta recording,x
        jsr BELL1
room:   pla
done:   rts
.endproc

; Acts on Ctrl-A and the keys after it. Returns a key to pass on in A, or 0 with Z set. Keeps X.
.proc obey
        jsr read_key
        cmp #'U' | $80
        beq switch_case
        cmp #'M' | $80
        beq start_recording
        cmp #'E' | $80
        beq end_recording
        cmp #'F' | $80
        beq show_memory
        jsr find_macro
        bcc play
        jsr find_phrase
        bcs refuse
        sta phrase,x
        bcc no_key              ; always

play:   ldy recording,x
        bne refuse              ; a macro could end up playing itself
        sta playing,x
        beq no_key              ; always

switch_case:
        lda flags,x
        eor #TYPE_LOWER
        sta flags,x
        jmp no_key

start_recording:
        jsr read_key
        jsr find_macro
        bcs refuse
        sta recording,x
        tay
        lda #0
        sta CARD_RAM,y
        rts

end_recording:
        lda #0
        sta recording,x
        rts

refuse: jsr BELL1
no_key: lda #0
        rts
.endproc

; Runs the BASIC tools' memory report, in the next socket, by printing an N command. The control
; ROM selects this chip again when the report returns. Returns Ctrl-X, for a fresh prompt. Keeps X.
.proc show_memory
        txa
        pha
        lda #COMMAND_N
        jsr COUT
        jsr read_control
        and #SOCKET_MASK
        tax
        lda next_digits - 1,x
        ora #$80
        jsr COUT
        lda #MEMORY_ENTRY | $80
        jsr COUT
        pla
        tax
        lda #KEY_CANCEL
        rts
.endproc

; If key A is 1 or 2, returns that macro's offset in the RAM with the carry clear. Otherwise it
; keeps A and sets the carry. Keeps X.
.proc find_macro
        cmp #'1' | $80
        beq first
        cmp #'2' | $80
        sec
        bne done
        txa
        clc
        adc #SECOND_MACRO
done:   rts
first:  txa
        clc
        adc #FIRST_MACRO
        rts
.endproc

; Returns in A the offset in `phrases` of key A's phrase. Sets the carry if it has none. Keeps X.
.proc find_phrase
        ldy #phrases_end - phrases
next:   dey
        bmi none
        cmp phrases,y           ; only a phrase's key has bit 7 set
        bne next
        iny
        tya
        clc
        rts
none:   sec
        rts
.endproc

; Returns key A in the case that the Shift key asks for. Keeps X.
.proc apply_case
        ldy flags,x
        bpl done                ; not TYPE_LOWER
        pha
        ldy MSLOT
        lda CARD_MODE,y
        bne unchanged           ; a card command's letter must stay a capital
        lda CARD_SLOT16,y
        tay
        lda CONTROL,y
        and #SHIFT_PIN
        beq shifted
        pla
        cmp #KEY_RIGHT
        beq copy
        cmp #'A' | $80
        bcc done
        cmp #('Z' + 1) | $80
        bcs done
        ora #LOWER_CASE_BIT
done:   rts

shifted:                        ; the keyboard has symbols on three of the letters
        pla
        ldy #shifted_letters - shifted_symbols - 1
:       cmp shifted_symbols,y
        beq letter
        dey
        bpl :-
        rts
letter: lda shifted_letters,y
        rts

copy:   ldy CH                  ; the right arrow copies from the screen: turn inverse back
        lda (BASL),y
        cmp #LOWER_CASE_BIT
        bcs arrow
        ora #$E0
        rts
arrow:  lda #KEY_RIGHT
        rts

unchanged:
        pla
        rts
.endproc

; Shows the cursor and waits for a key. Keeps X.
.proc read_key
        ldy CH
        lda (BASL),y
        pha
        cmp #$E0
        bcc :+
        and #<~LOWER_CASE_BIT   ; only capitals can flash
:       and #$3F
        ora #$40
        sta (BASL),y
        pla
        jmp KEYIN
.endproc

; Returns in X the offset in the RAM of this socket's share. Keeps Y.
.proc find_share
        jsr read_control
        and #SOCKET_MASK
        tax
        lda share_offsets - 1,x
        tax
        rts
.endproc

.include "control-word.inc"
.include "message.inc"

.rodata

share_offsets:
        .lobytes SHARE_1, SHARE_2, SHARE_3, SHARE_4, SHARE_5, SHARE_6
next_digits:
        .byte "234561"

shifted_symbols:
        .byte ']' | $80, '^' | $80, '@' | $80
shifted_letters:
        .byte 'M' | $80, 'N' | $80, 'P' | $80

RETURN = KEY_RETURN & $7F

phrases:
        .byte 'C' | $80, "CATALOG", RETURN, 0
        .byte 'L' | $80, "LIST", RETURN, 0
        .byte 'R' | $80, "RUN", RETURN, 0
        .byte 'P' | $80, "PRINT ", 0
        .byte 'T' | $80, "TEXT:HOME", RETURN, 0
        .byte '*' | $80, "CALL -151", RETURN, 0
phrases_end:

help_text:
        line
        line "KEY FILTER: LOWER CASE AND MACROS."
        line "START IT WITH CTRL-SHIFT-M AND ENTRY B,"
        line "OR C IF THE APPLE CAN SHOW LOWER CASE."
        line "CTRL-SHIFT-M, 0, A STOPS IT."
        line "WIRE THE SHIFT KEY TO TTL PIN 1."
        line
        line "PRESS CTRL-A, THEN:"
        line "  U      UPPER CASE ONLY, OFF OR ON"
        line "  M1 M2  RECORD A MACRO OF 12 KEYS"
        line "  E      END THE RECORDING"
        line "  1 2    PLAY A MACRO"
        line "  F      FREE MEMORY (NEEDS THE BASIC"
        line "         TOOLS IN THE NEXT SOCKET)"
        line "  C CATALOG   L LIST        R RUN"
        line "  P PRINT     T TEXT:HOME   * MONITOR"
        .byte 0
started_text:
        line
        line "THE KEY FILTER IS ON."
        .byte 0
not_driver_text:
        line
        line "THE FILTER IS OFF: USE CTRL-SHIFT-M."
        .byte 0
