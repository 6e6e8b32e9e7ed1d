; The two character sets, each with its own row height, and the bell.

.include "system.inc"

.export use_text_set, use_graphics_set, ring_bell

SET_LINE        = $0E           ; the bits of VIA_PERIPHERAL that drive CA2
SET_LINE_LOW    = $0C
CRTC_REGISTERS  = 14
LINE_CYCLES     = 64
FRAME_LINES     = 313           ; 50 frames a second
LINE_SYNC_AT    = 50
LINE_SYNC_WIDTH = 8
FIRST_PAGE      = $1000         ; Bit 12 gives light characters on a dark screen.

SHIFT_FREELY    = $10           ; VIA_AUXILIARY: the shift register plays at timer 2's rate
SQUARE_WAVE     = $0F
BELL_PITCH      = 69            ; 880 Hz

.code

; Choose small and capital letters with a gap between the rows, or capitals and graphics with
; none. Both show the first screen page.
use_text_set:
        lda #SET_LINE
        ldy #text_timing - timings
        bpl use_set
use_graphics_set:
        lda #SET_LINE_LOW
        ldy #graphics_timing - timings
use_set:
        eor VIA_PERIPHERAL
        and #SET_LINE
        eor VIA_PERIPHERAL
        sta VIA_PERIPHERAL
        ldx #0
:       lda timings,y
        stx CRTC_SELECT
        sta CRTC_VALUE
        iny
        inx
        cpx #CRTC_REGISTERS
        bne :-
        rts

; Sounds for about five milliseconds times BELL_LENGTH.
ring_bell:
        ldy BELL_LENGTH
        beq @done
        lda VIA_AUXILIARY
        pha
        lda #SHIFT_FREELY
        sta VIA_AUXILIARY
        lda #BELL_PITCH
        sta VIA_TIMER_2
        lda #SQUARE_WAVE
        sta VIA_SHIFT
        ldx #0
@wait:  jsr @done               ; twelve cycles
        inx
        bne @wait
        dey
        bne @wait
        sty VIA_SHIFT
        pla
        sta VIA_AUXILIARY
@done:  rts

.rodata

; The CRT controller's registers, for rows of `lines` scan lines. It fetches two characters a cycle.
.macro timing lines, total_rows, sync_row
        .byte LINE_CYCLES - 1, COLUMNS / 2
        .byte LINE_SYNC_AT, LINE_SYNC_WIDTH
        .byte total_rows - 1, FRAME_LINES - total_rows * lines
        .byte ROWS, sync_row
        .byte 0, lines - 1              ; no interlace
        .byte 0, 0                      ; Its own cursor is not wired.
        .dbyt FIRST_PAGE
.endmacro

timings:
text_timing:
        timing 9, 33, 29
graphics_timing:
        timing 8, 37, 32
