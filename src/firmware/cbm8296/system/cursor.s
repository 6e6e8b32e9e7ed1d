; Where the cursor is, and its blinking. It moves within the window, which is normally the whole
; screen.

.include "system.inc"

.export place_cursor, go_home, go_right, go_left, go_down, go_up, new_line
.export go_to_tab, toggle_tab, blink_cursor, show_cursor, hide_cursor
.export row_starts_low, row_starts_high
.import scroll_up, bit_masks

BLINK_FRAMES    = 17

.code

; To the window's first place.
go_home:
        lda WINDOW_LEFT
        sta COLUMN
        ldx WINDOW_TOP

; To row X, in the same column. Keeps X, Y.
place_cursor:
        stx ROW
        lda row_starts_low,x
        sta ROW_ADDRESS
        lda row_starts_high,x
        sta ROW_ADDRESS + 1
        rts

; One place on, which from the end of a row is the start of the next.
go_right:
        lda COLUMN
        inc COLUMN
        cmp WINDOW_RIGHT
        bcs new_line
        rts

; To the start of the next row, or straight down. Both scroll at the bottom.
new_line:
        lda WINDOW_LEFT
        sta COLUMN
go_down:
        ldx ROW
        cpx WINDOW_BOTTOM
        inx
        bcc place_cursor
        lda WINDOW_BOTTOM
        sta ROW
        jmp scroll_up

; One place back, which from the start of a row is the end of the one above. Out: C if there was
; no such place.
go_left:
        lda WINDOW_LEFT
        cmp COLUMN
        bcs :+
        dec COLUMN
        rts
:       jsr go_up
        bcs :+
        lda WINDOW_RIGHT
        sta COLUMN
:       rts

; Out: C if the cursor was in the top row, where it stays.
go_up:  lda WINDOW_TOP
        cmp ROW
        bcs :+
        ldx ROW
        dex
        jsr place_cursor
:       rts

; To the next tab stop, or else the end of the row.
go_to_tab:
        lda COLUMN
        cmp WINDOW_RIGHT
        bcs :+
        inc COLUMN
        jsr find_tab
        and TAB_STOPS,x
        beq go_to_tab
:       rts

; Sets or clears a tab stop in the cursor's column.
toggle_tab:
        jsr find_tab
        eor TAB_STOPS,x
        sta TAB_STOPS,x
        rts

; Out: X and A = the byte and the bit of TAB_STOPS for the cursor's column.
find_tab:
        lda COLUMN
        and #7
        tay
        lda COLUMN
        .repeat 3
        lsr a
        .endrepeat
        tax
        lda bit_masks,y
        rts

; Lets the cursor blink, from the next frame. Keeps X, Y.
show_cursor:
        lda #1
        sta blink_wait
        lda #0
        sta CURSOR_OFF
        rts

; Stops it, and puts back the character that it covered. Keeps X.
hide_cursor:
        lda #1
        sta CURSOR_OFF
        lda cursor_shown
        bne uncover
        rts

; The cursor's share of the frame interrupt. Keeps X.
blink_cursor:
        lda CURSOR_OFF
        bne @done
        dec blink_wait
        beq @blink
@done:  rts
@blink: lda #BLINK_FRAMES
        sta blink_wait
        lda cursor_shown
        bne uncover
        inc cursor_shown
        ldy COLUMN
        lda (ROW_ADDRESS),y
        sta under_cursor
        eor #REVERSED
        sta (ROW_ADDRESS),y
        rts

; Keeps X.
uncover:
        ldy COLUMN
        lda under_cursor
        sta (ROW_ADDRESS),y
        lda #0
        sta cursor_shown
        rts

.rodata

row_starts_low:
    .repeat ROWS, row
        .byte <(SCREEN + row * COLUMNS)
    .endrepeat
row_starts_high:
    .repeat ROWS, row
        .byte >(SCREEN + row * COLUMNS)
    .endrepeat
