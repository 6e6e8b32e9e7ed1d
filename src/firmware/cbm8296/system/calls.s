; The table of calls at the top of the ROM. The keyboard and the screen are the only devices.

.include "system.inc"

.import read_character, print_character, take_key, advance_clock, monitor_stop

KEYBOARD_DEVICE = 0
SCREEN_DEVICE   = 3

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

; STOP. If the STOP key is down, empties the key buffer and gives up the program. Otherwise returns
; with A = the key's row, and Z clear. Keeps X, Y.
check_stop:
        lda STOP_ROW
        cmp #STOP_ALONE
        beq :+
        rts
:       jsr clear_channels
        sta KEY_COUNT
        jmp monitor_stop
