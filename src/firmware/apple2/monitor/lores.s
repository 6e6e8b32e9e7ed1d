; Low-res graphics. A byte of the text page holds two blocks: the even row's in its low half.

.include "common.inc"

.import row_low_byte

fixed PLOT

; Draws a block in COLOR. In: A = row, Y = column. Keeps X, Y.
        entry PLOT
        lsr a
        pha
        lda #$0F
        bcc :+
        lda #$F0
:       sta MASK
        pla
        jsr GBASCALC

; Draws another block in the row of the last PLOT. In: Y = column. Keeps X, Y.
        entry PLOT1
        lda COLOR
        eor (GBASL),y
        and MASK
        eor (GBASL),y
        sta (GBASL),y
        rts

; Draws row A from column Y to column H2. Out: Y = the last column. Keeps X.
        entry HLINE
        jsr PLOT
        dey
:       iny
        jsr PLOT1
        cpy H2
        bcc :-
        rts

fixed VLINE

; Draws column Y from row A to row V2. Out: A = the last row. Keeps X, Y.
        entry VLINE
        jmp draw_column

movable draw_column

next_block:
        adc #1
draw_column:
        cmp V2
        pha
        php
        jsr PLOT
        plp
        pla
        bcc next_block
        rts

fixed CLRSCR

; Blacken all 48 rows, or the top 40. Out: COLOR = 0, Y = $FF. Keep X.
        entry CLRSCR
        lda #SCREEN_ROWS - 1
        bne blacken_upwards
        entry CLRTOP
        lda #MIXED_TEXT_ROW - 1
blacken_upwards:
        pha
        jsr GBASCALC
        jsr blacken_row
        pla
        sec
        sbc #1
        bcs blacken_upwards
        rts

movable blacken_row

; Blackens the pair of rows at GBASL. Out: COLOR = 0, Y = $FF. Keeps X.
blacken_row:
        lda #0
        sta COLOR
        ldy #SCREEN_COLUMNS - 1
:       sta (GBASL),y
        dey
        bpl :-
        rts

fixed GBASCALC

; In: A = row / 2. Out: GBASL = the address of that pair of rows. Keeps X, Y.
        entry GBASCALC
        row_address GBASL
        rts

fixed NEXTCOL

; Moves on three colours. Keeps X, Y.
        entry NEXTCOL
        clc
        lda #3
        adc COLOR

; In: A = colour, 0 to 15. Out: COLOR = A = that in both halves. Keeps X, Y.
        entry SETCOL
        and #$0F
        sta COLOR
        .repeat 4
        asl a
        .endrepeat
        adc COLOR
        sta COLOR
        rts

; In: A = row, Y = column. Out: A = the block's colour. Keeps X, Y.
        entry SCRN
        pha
        lsr a
        jsr GBASCALC
        pla
        lsr a
        lda (GBASL),y
        bcc :+
        .repeat 4
        lsr a
        .endrepeat
:       and #$0F
        rts
