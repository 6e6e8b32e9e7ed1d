; The text window and its cursor. Everything here keeps X.

.include "common.inc"

.export cursor_right, cursor_stays, row_low_byte

fixed INIT

; Shows text page 1 with a full window, and clears the status that GO will use. Keeps Y.
        entry INIT
        bit LOWSCR
        bit LORES
        lda #0
        sta STATUS

; Shows text with a full window. Keeps Y.
        entry SETTXT
        bit TXTSET
        lda #0
        beq SETWND

; Shows black graphics above a window of four rows.
        entry SETGR
        bit MIXSET
        bit TXTCLR
        jsr CLRTOP
        lda #MIXED_TEXT_ROW

; Opens a window from row A to the foot of the screen, and goes to its last row. Keeps Y.
        entry SETWND
        sta WNDTOP
        lda #SCREEN_ROWS
        sta WNDBTM
        lda #SCREEN_COLUMNS
        sta WNDWDTH
        lda #0
        sta WNDLFT
        lda #SCREEN_ROWS - 1

; Goes to row A. Out: A = BASL. Keeps Y.
        entry TABV
        sta CV
        jmp VTABZ

fixed BASCALC

; In: A = row. Out: BASL = the address of its column 0, A = the low byte, carry clear. Keeps Y.
        entry BASCALC
        row_address BASL
        rts

movable row_low_byte

; Each third of the screen starts 40 bytes after the one above, and odd rows 128 after even ones.
; In: A = row / 2, carry set for an odd row. Out: A = its address's low byte, carry clear.
row_low_byte:
        and #%1100
        beq @halve
        and #%1000
        beq @middle
        lda #(4 * SCREEN_COLUMNS) ^ (2 * SCREEN_COLUMNS)
@middle:
        eor #2 * SCREEN_COLUMNS
@halve: ror a
        rts

fixed STORADV

; Puts the screen code A at the cursor and moves right.
        entry STORADV
        ldy CH
        sta (BASL),y

; Moves right, or from the last column to the start of the next row.
        entry ADVANCE
        inc CH
        lda CH
        cmp WNDWDTH
        bcs CR
        rts

; Shows A, or obeys it if it is Return, line feed, backspace or bell. Other control characters
; do nothing.
        entry VIDOUT
        tay
        bpl STORADV
        cmp #KEY_SPACE
        bcs STORADV
        cmp #KEY_LEFT
        beq BS
        cmp #KEY_RETURN
        bne obey_rare_control
        beq CR

fixed BS

; Moves left, or from the first column to the end of the row above. Keeps Y.
        entry BS
        dec CH
        bpl cursor_stays
        lda WNDWDTH
        sta CH
        dec CH

; Moves up, unless at the top of the window. Keeps Y.
        entry UP
        lda WNDTOP
        cmp CV
        bcs cursor_stays
        dec CV

; Point BASL at the window's part of row CV, or of row A. Out: A = BASL. Keep Y.
        entry VTAB
        lda CV
        entry VTABZ
        jsr BASCALC
        adc WNDLFT
        sta BASL
        rts

obey_rare_control:
        cmp #KEY_LINE_FEED
        beq LF
        cmp #KEY_BELL
        beq BELL1
cursor_stays:
        rts

; ADVANCE, in the same page as the other moves that Esc reaches.
cursor_right:
        jmp ADVANCE

; Adds 1 to CV. Out: A = CV, carry set if that is below the window. Keeps Y.
next_row:
        inc CV
        lda CV
        cmp WNDBTM
        rts

fixed CLREOP

; Clears from the cursor to the end of the window. Out: Y = 0.
        entry CLREOP
        lda CV
        pha
        ldy CH
:       jsr VTAB
        jsr CLEOLZ
        ldy #0
        jsr next_row
        bcc :-
return_to_pushed_row:
        pla
        jmp TABV

; Clears the window and goes to its top left corner. Out: Y = 0.
        entry HOME
        lda #0
        sta CH
        lda WNDTOP
        sta CV
        bpl CLREOP

; Goes to the start of the next row.
        entry CR
        lda #0
        sta CH

; Moves down, scrolling at the foot of the window.
        entry LF
        jsr next_row
        bcc VTABZ
        dec CV
        jmp SCROLL

; Moves the window's text up a row and clears the last. The cursor stays.
        entry SCROLL
        lda CV
        pha
        lda WNDTOP
        jsr TABV
@row:   lda BASH
        sta BAS2H
        lda BASL
        sta BAS2L
        jsr next_row
        bcs @last
        jsr VTABZ
        ldy WNDWDTH
        dey
:       lda (BASL),y
        sta (BAS2L),y
        dey
        bpl :-
        bmi @row
@last:  ldy #0
        jsr CLEOLZ
        bcs return_to_pushed_row

fixed CLREOL

; Clear to the window's right edge from the cursor, or from column Y. Out: Y = WNDWDTH, carry set.
        entry CLREOL
        ldy CH
        entry CLEOLZ
        lda #KEY_SPACE
:       sta (BASL),y
        iny
        cpy WNDWDTH
        bcc :-
        rts
