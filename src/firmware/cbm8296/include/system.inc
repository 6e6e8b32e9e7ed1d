; What the parts of the system ROM share, and programs do not rely on. The variables lie where
; Commodore's firmware has its own, so they are out of the way of programs written for that.

.include "cbm8296.inc"
.include "entry.inc"

; Entries beyond the calls
READY           = $B3FF
IRQ_FRAME       = $E455
IRQ_NO_CLOCK    = $E458
IRQ_RETURN      = $E600
RESET           = $FD16

; The keyboard and the clock
keys_down       = $7E           ; a byte for each row, as the last scan found it
held_place      = $A6           ; of the newest key in the matrix
fresh_keys      = $E4           ; those of a row that have just gone down
repeat_wait     = $E5           ; frames
scan_place      = $E6
clock_phase     = $F8           ; frames since the clock gained its extra tick

; The screen and its editor
line_end        = $A1           ; the column after the entered line's last character
input_row       = $A3           ; where the cursor was when CHRIN began to wait
input_column    = $A4
opened_row      = $A5           ; where moving the rows down ends
blink_wait      = $A8           ; frames
under_cursor    = $A9
cursor_shown    = $AA
line_entered    = $AC           ; not 0 while CHRIN has more of a line to return
other_row       = $C7           ; the address of a row that is being copied
character       = $D9           ; being printed or read
after_home      = $E8           ; bit 7 is set if HOME was the last thing printed

; The monitor
number          = $C9
bytes_ahead     = $CB           ; how far the last address of a listing is
line_place      = $D1
digit_count     = $D2
scratch         = $D3           ; two bytes
line            = $0200

REVERSED        = $80           ; in a screen code
SHIFTED_CODE    = $40           ; the same
QUOTE           = $22
PI              = $FF           ; as programs know it
PI_KEY          = $DE           ; as the keyboard and the screen do
STOP_ALONE      = $EF           ; in STOP_ROW
NO_KEY          = $FF
KEYBOARD_ROWS   = 10
KEY_BUFFER_SIZE = 10

.macro push_xy
        txa
        pha
        tya
        pha
.endmacro

.macro pull_xy
        pla
        tay
        pla
        tax
.endmacro

; Copies a segment from the ROM to the RAM that it runs in. Keeps Y.
.macro install name
    .local next
    .import .ident(.sprintf("__%s_LOAD__", name))
    .import .ident(.sprintf("__%s_RUN__", name))
    .import .ident(.sprintf("__%s_SIZE__", name))
        ldx #<.ident(.sprintf("__%s_SIZE__", name))
next:   lda .ident(.sprintf("__%s_LOAD__", name)) - 1,x
        sta .ident(.sprintf("__%s_RUN__", name)) - 1,x
        dex
        bne next
.endmacro
