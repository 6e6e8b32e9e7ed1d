; High-resolution graphics: the pages, the pen, points and lines.
;
; The pen is a dot on the page: pen_base and pen_column give its byte, pen_mask its bit, pen_row its
; row. While it moves, Y holds pen_column.

.include "basic.inc"

HIRES_WIDTH  = 280
HIRES_HEIGHT = 192
ROW_BYTES    = 40
DOTS_PER_BYTE = 7
PAGE_COUNT   = $20                      ; 256-byte pages in a screen
SCAN_LINE    = $04                      ; added to the high byte for the next row in a group of eight

width        = hires_scratch            ; a line's extent, without sign
height       = hires_scratch+2
balance      = hires_scratch+3          ; negative when the line should move up or down next
heading      = hires_scratch+5          ; bit 7: rightwards; bit 6: downwards
steps_high   = count

        block colours
        .byte $00, $2A, $55, $7F, $80, $AA, $D5, $FF

        block do_hcolor
        jsr get_byte
        public set_hcolor
        cpx #8
        bcs @illegal
        lda colours,x
        sta HCOLOR
        rts
@illegal:
        jmp illegal_quantity

        block do_hgr2
        bit HISCR
        bit MIXCLR
        lda #>HIRES_PAGE2
        bne show_page
        public do_hgr
        bit LOWSCR
        bit MIXSET
        lda #>HIRES_PAGE1
show_page:
        sta HPAGE
        bit HIRES
        bit TXTCLR
        lda #0
        sta pen_colour
; Fills the page with pen_colour, which is how its even bytes will look.
        public fill_page
        ldx #PAGE_COUNT
        ldy #0
        lda HPAGE
        sty shape
        sta shape+1
@page:  jsr next_colour
        sta word
        jsr next_colour
@pair:  lda pen_colour
        sta (shape),y
        iny
        lda word
        sta (shape),y
        iny
        bne @pair
        inc shape+1
        dex
        bne @page
        rts

; Reads "x, y" into X (low), Y (high) and A.
        block get_point
        jsr get_address_and_byte
        cpx #HIRES_HEIGHT
        bcs @illegal
        ld_ay LINNUM
        cmp #<HIRES_WIDTH
        tya
        sbc #>HIRES_WIDTH
        bcs @illegal
        txa
        ldx LINNUM
        rts
@illegal:
        jmp illegal_quantity

; Puts the pen at column X (low) and Y (high) of row A. Returns pen_column in Y.
        block place_pen
        stx HIRES_X
        sty HIRES_X+1
        sta HIRES_Y
        jsr set_row
        txa
        cpy #1
        ldy #$FF
        bcc @divide
        ldy #256 / DOTS_PER_BYTE - 1
        adc #256 .mod DOTS_PER_BYTE - 1
@divide:
        sec
@byte:  iny
        sbc #DOTS_PER_BYTE
        bcs @byte
        tax
        lda dot_masks+DOTS_PER_BYTE-256,x
        sta pen_mask
        sty pen_column
        lda HCOLOR
        sta pen_colour
        tya
        lsr a
        bcs next_colour
        rts

dot_masks:
        .byte $81, $82, $84, $88, $90, $A0, $C0

; These move the pen one dot, round the edge of the screen if need be. They keep X.
        public step_left
        lda pen_mask
        lsr a
        bcs @cross
        eor #$C0
        sta pen_mask
        rts
@cross: lda #$C0
        dey
        bpl enter_byte
        ldy #ROW_BYTES-1
        bne enter_byte

        public step_right
        lda pen_mask
        asl a
        bmi @cross
        ora #$80
        sta pen_mask
        rts
@cross: lda #$81
        iny
        cpy #ROW_BYTES
        bcc enter_byte
        ldy #0
enter_byte:
        sta pen_mask
        sty pen_column
; Colours other than black and white take every second dot, so their bits swap from byte to byte.
; Returns the new pen_colour in A.
next_colour:
        lda pen_colour
        lsr a
        eor pen_colour
        lsr a
        lda pen_colour
        bcc @plain
        eor #$7F
        sta pen_colour
@plain: rts

        block step_up
        lda pen_row
        dec pen_row
        and #7
        beq @group
        lda pen_base+1
        sec
        sbc #SCAN_LINE
        sta pen_base+1
        rts
@group: lda pen_row
        cmp #HIRES_HEIGHT
        bcc set_row
        lda #HIRES_HEIGHT-1
        bne set_row

        public step_down
        inc pen_row
        lda pen_row
        and #7
        beq @group
        lda pen_base+1
        clc
        adc #SCAN_LINE
        sta pen_base+1
        rts
@group: lda pen_row
        cmp #HIRES_HEIGHT
        bcc set_row
        lda #0
; Moves the pen to row A. The groups of eight rows are laid out like the rows of text.
set_row:
        sta pen_row
        lsr a
        lsr a
        lsr a
        jsr GBASCALC
        lda pen_row
        asl a
        asl a
        eor pen_base+1
        and #7 * SCAN_LINE
        eor pen_base+1
        ora HPAGE
        sta pen_base+1
        rts

; Gives the pen's dot its colour.
.macro paint
        lda (pen_base),y
        eor pen_colour
        and pen_mask
        eor (pen_base),y
        sta (pen_base),y
.endmacro

; Plots the point given as for place_pen.
        block plot_point
        jsr place_pen
        paint
        rts

        block do_hplot
        cmp #TOKEN_TO
        beq @line
        jsr get_point
        jsr plot_point
@more:  jsr CHRGOT
        cmp #TOKEN_TO
        beq @line
        rts
@line:  jsr CHRGET
        jsr get_point
        jsr draw_line
        jmp @more

; Draws from the pen to the point given as for place_pen. Each step is across or up or down, never
; diagonal.
        block draw_line
        pha
        sec
        sbc HIRES_Y
        bcs @downwards
        eor #$FF
        adc #1
        clc
@downwards:
        sta height
        ror heading
        pla
        sta HIRES_Y
        txa
        sec
        sbc HIRES_X
        stx HIRES_X
        tax
        tya
        sbc HIRES_X+1
        sty HIRES_X+1
        ror heading
        bmi @rightwards
        stx word
        ldy word
        jsr negate_word
        sty word
        ldx word
@rightwards:
        stx width
        sta width+1
        txa
        sec                             ; one more dot than steps
        adc height
        tax
        lda width+1
        adc #0
        sta steps_high
        txa
        beq @counted
        inc steps_high
@counted:
        ldy pen_column
        lda width
        sta balance
        lda width+1
        sta balance+1
        sec
@across_done:
        lda balance
        sbc height
        sta balance
        bcs @dot
        dec balance+1
@dot:   paint
        dex
        bne @step
        dec steps_high
        beq @done
@step:  bit balance+1
        bmi @vertical
        bit heading
        bpl @left
        jsr step_right
        sec
        bcs @across_done
@left:  jsr step_left
        sec
        bcs @across_done
@vertical:
        lda balance
        clc
        adc width
        sta balance
        lda balance+1
        adc width+1
        sta balance+1
        bit heading
        bvc @up
        jsr step_down
        jmp @dot
@up:    jsr step_up
        jmp @dot
@done:  rts
