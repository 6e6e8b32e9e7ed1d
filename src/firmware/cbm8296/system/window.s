; Changing what is on the screen: erasing, inserting, deleting and scrolling, all within the window.

.include "system.inc"

.export reset_window, start_window, end_window, clear_window, erase_end, erase_start
.export delete_character, insert_character, scroll_up, scroll_down, delete_row, insert_row
.import place_cursor, go_home, go_left, row_starts_low, row_starts_high

.code

; Makes the whole screen the window.
reset_window:
        ldx #0
        stx WINDOW_TOP
        stx WINDOW_LEFT
        ldx #ROWS - 1
        ldy #COLUMNS - 1
        bne set_end

; Make the cursor's place the window's bottom right corner, or its top left.
end_window:
        ldx ROW
        ldy COLUMN
set_end:
        stx WINDOW_BOTTOM
        sty WINDOW_RIGHT
        rts

start_window:
        ldx ROW
        ldy COLUMN
        stx WINDOW_TOP
        sty WINDOW_LEFT
        rts

; Blanks the window, and homes the cursor.
clear_window:
        ldx WINDOW_TOP
:       jsr place_cursor
        jsr erase_row
        cpx WINDOW_BOTTOM
        inx
        bcc :-
        jmp go_home

; Blank the row at ROW_ADDRESS: from the cursor on, all of it, or from column Y on. Keep X.
erase_end:
        ldy COLUMN
        bpl erase_from
erase_row:
        ldy WINDOW_LEFT
erase_from:
        lda #' '
:       sta (ROW_ADDRESS),y
        cpy WINDOW_RIGHT
        iny
        bcc :-
        rts

; Blanks the row up to the cursor.
erase_start:
        lda #' '
        ldy WINDOW_LEFT
        bpl @test
@blank: sta (ROW_ADDRESS),y
        iny
@test:  cpy COLUMN
        bcc @blank
        rts

; Removes the character before the cursor, and closes the row up.
delete_character:
        jsr go_left
        bcs @done
        ldy COLUMN
@move:  cpy WINDOW_RIGHT
        bcs erase_from
        iny
        lda (ROW_ADDRESS),y
        dey
        sta (ROW_ADDRESS),y
        iny
        bne @move
@done:  rts

; Opens a place at the cursor, unless the row is full.
insert_character:
        ldy WINDOW_RIGHT
        lda (ROW_ADDRESS),y
        cmp #' '
        bne @done
        cpy COLUMN
        beq @done
        bcc @done
@move:  dey
        lda (ROW_ADDRESS),y
        iny
        sta (ROW_ADDRESS),y
        dey
        cpy COLUMN
        bne @move
        lda #' '
        sta (ROW_ADDRESS),y
        inc INSERTS
@done:  rts

; Removes the cursor's row, and moves up those below it.
delete_row:
        lda WINDOW_LEFT
        sta COLUMN
        ldx ROW
        bpl close_rows

; Moves every row up. The cursor stays where it is.
scroll_up:
        dec input_row
        ldx WINDOW_TOP
close_rows:
        lda ROW
        pha
@row:   jsr place_cursor
        cpx WINDOW_BOTTOM
        bcs finish_scroll
        inx
        jsr copy_row
        jmp @row

; Opens a blank row at the cursor.
insert_row:
        lda WINDOW_LEFT
        sta COLUMN
        lda ROW
        bpl open_row

; Moves every row down. The cursor stays where it is.
scroll_down:
        lda WINDOW_TOP
open_row:
        sta opened_row
        lda ROW
        pha
        ldx WINDOW_BOTTOM
@row:   jsr place_cursor
        cpx opened_row
        beq finish_scroll
        bcc finish_scroll
        dex
        jsr copy_row
        jmp @row

; Blanks the row that has been left over, and returns to the row that is on the stack.
finish_scroll:
        jsr erase_row
        pla
        tax
        jmp place_cursor

; Copies row X to the row at ROW_ADDRESS. Keeps X.
copy_row:
        lda row_starts_low,x
        sta other_row
        lda row_starts_high,x
        sta other_row + 1
        ldy WINDOW_LEFT
:       lda (other_row),y
        sta (ROW_ADDRESS),y
        cpy WINDOW_RIGHT
        iny
        bcc :-
        rts
