; Starting the machine.

.include "system.inc"

.import use_text_set, reset_window, clear_window, monitor_start, monitor_break
.import irq_entry, nmi_entry, nmi_ignore

PIA_DIRECTION   = $38           ; the port's address reaches its direction; line 2 is high
PIA_DATA        = $3C
PIA_INTERRUPT   = $01           ; when line 1 falls
ROW_SELECT_PINS = $0F
VIA_B_OUTPUTS   = $1E           ; two IEEE-488 lines, and the cassettes' write and motor lines
ALL_INTERRUPTS  = $7F
USUAL_BELL      = 16

.segment "RESET"

; Sets up the devices and the variables, and starts the monitor. Leaves $0400 and up alone.
        entry RESET
        sei
        cld
        ldx #$FF
        txs
        jsr reset_devices
        jsr reset_variables
        jsr use_text_set
        jsr reset_window
        jsr clear_window
        jmp monitor_start

.segment "VECTORS"

        .addr nmi_entry, RESET, irq_entry

.code

; Leaves the user port an input, so that JU3 to JU5 change nothing until a program drives them.
reset_devices:
        ldx #0
@next:  ldy device_settings,x
        lda device_settings + 1,x
        sta KEYBOARD_PIA & $FF00,y
        inx
        inx
        cpx #device_settings_end - device_settings
        bne @next
        rts

; Clears the variables that do not start at another value.
reset_variables:
        lda #0
        ldx #keys_down
:       sta $00,x
        inx
        bne :-
        ldx #COLUMNS / 8 - 1
:       sta TAB_STOPS,x
        dex
        bpl :-

        ldx #hooks_end - hooks - 1
:       lda hooks,x
        sta IRQ_HOOK,x
        dex
        bpl :-

        lda #NO_KEY
        sta KEY_HELD
        sta STOP_ROW
        sta CURSOR_OFF
        lda #KEY_BUFFER_SIZE - 1
        sta KEY_LIMIT
        lda #USUAL_BELL
        sta BELL_LENGTH
        jmp CLRCHN

.rodata

hooks:  .addr IRQ_FRAME, monitor_break, nmi_ignore
hooks_end:

.macro setting register, value
        .byte <(register), value
.endmacro

; Each output is given its idle level before it is switched on.
device_settings:
        setting VIA_ENABLE, ALL_INTERRUPTS
        setting VIA_AUXILIARY, 0
        setting VIA_A_DIRECTION, 0
        setting VIA_B, $FF
        setting VIA_B_DIRECTION, VIA_B_OUTPUTS

        setting IEEE_PIA + PIA_A_CONTROL, PIA_DATA
        setting IEEE_PIA + PIA_B_CONTROL, PIA_DATA
        setting IEEE_PIA + PIA_B, $FF
        setting IEEE_PIA + PIA_B_CONTROL, PIA_DIRECTION
        setting IEEE_PIA + PIA_B, $FF
        setting IEEE_PIA + PIA_B_CONTROL, PIA_DATA

        setting KEYBOARD_PIA + PIA_A_CONTROL, PIA_DIRECTION
        setting KEYBOARD_PIA + PIA_A, ROW_SELECT_PINS
        setting KEYBOARD_PIA + PIA_A_CONTROL, PIA_DATA
        setting KEYBOARD_PIA + PIA_A, KEYBOARD_ROWS - 1
        setting KEYBOARD_PIA + PIA_B_CONTROL, PIA_DIRECTION
        setting KEYBOARD_PIA + PIA_B, 0
        setting KEYBOARD_PIA + PIA_B_CONTROL, PIA_DATA | PIA_INTERRUPT
device_settings_end:
