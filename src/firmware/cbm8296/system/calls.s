; The table of calls at the top of the ROM. The keyboard and the screen are the only devices.

.include "system.inc"

.import read_character, print_character, take_key, advance_clock

KEYBOARD_DEVICE = 0
SCREEN_DEVICE   = 3
STOP_ALONE      = $EF           ; in STOP_ROW

.segment "CLRCHN"

        entry CLRCHN
        jmp clear_channels
        entry CHRIN
        jmp read_character
        entry CHROUT
        jmp print_character

.segment "STOP"

        entry STOP
        jmp check_stop
        entry GETIN
        jmp take_key
        entry CLALL
        jmp forget_files
        entry UDTIM
        jmp advance_clock

.code

; CLALL and CLRCHN. Out: A = 0. Keep X, Y.
forget_files:
        lda #0
        sta OPEN_FILES
clear_channels:
        lda #SCREEN_DEVICE
        sta OUTPUT_DEVICE
        lda #KEYBOARD_DEVICE
        sta INPUT_DEVICE
        rts

; STOP. Out: Z and C if the STOP key is down, and then the key buffer is empty; otherwise A is the
; key's row. Keeps X, Y.
check_stop:
        lda STOP_ROW
        cmp #STOP_ALONE
        bne :+
        jsr clear_channels
        sta KEY_COUNT
:       rts
