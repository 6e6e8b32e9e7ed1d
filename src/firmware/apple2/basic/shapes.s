; Shape tables: DRAW, XDRAW, ROT= and SCALE=.
;
; A byte of a shape holds up to three moves, from its low bits: two bits of direction (up, right,
; down, left), then one that says to plot first. A move is repeated SCALE times. Rotation splits it
; into a part along the direction and a part a quarter turn further, each a fraction of a dot.

.include "basic.inc"

ROTATION_STEPS = 16                     ; in a quarter turn
PLOT_BIT       = %100

moves          = hires_scratch          ; what is left of the shape's byte
quarter        = hires_scratch+1
along          = hires_scratch+2        ; the two parts, in 256ths of a dot, less one
aside          = hires_scratch+3
along_sum      = hires_scratch+4
aside_sum      = hires_scratch+5
inverting      = in_data                ; bit 7: XDRAW

        block do_rot
        jsr get_byte
        stx ROTATION
        rts

        block do_scale
        jsr get_byte
        stx SCALE
        rts

; 256 times the cosine of each step, less one.
        block cosines
        .byte 255, 254, 250, 244, 236, 225, 212, 197, 180, 161, 141, 120, 97, 73, 49, 24, 255

        block do_xdraw
        jsr get_shape
        ; falls through

; These draw the shape at X (low) and Y with rotation A, from the pen.
        public xdraw_shape
        sec
        bcs trace_shape
        public do_draw
        jsr get_shape
        public draw_shape
        clc
trace_shape:
        ror inverting
        stx shape
        sty shape+1
        tax
        lsr a
        lsr a
        lsr a
        lsr a
        sta quarter
        txa
        and #ROTATION_STEPS-1
        tax
        lda cosines,x
        sta along
        txa
        eor #ROTATION_STEPS-1
        tax
        ldy cosines+1,x
        iny
        sty aside
        ldy pen_column
        ldx #0
        stx COLLISIONS
@byte:  lda (shape,x)
        beq @done
        sta moves
@move:  lda #$80
        sta along_sum
        sta aside_sum
        ldx SCALE
@repeat:
        lda along_sum
        sec
        adc along
        sta along_sum
        bcc @aside
        lda #0
        jsr plot_and_step
@aside: lda aside_sum
        clc
        adc aside
        sta aside_sum
        bcc @next
        lda #1
        jsr plot_and_step
@next:  dex
        bne @repeat
        lsr moves
        lsr moves
        lsr moves
        bne @move
        inc shape
        bne @byte
        inc shape+1
        bne @byte
@done:  rts

; Plots if the move says so, then steps in its direction turned by A more quarters. Keeps X.
        block plot_and_step
        clc
        adc quarter
        adc moves
        sta word
        lda moves
        and #PLOT_BIT
        beq @step
        lda (pen_base),y
        bit inverting
        bmi @invert
        eor pen_colour
        and pen_mask
        bne @change
        beq @collide
@invert:
        and pen_mask
        asl a
        php
        lda pen_mask
        and #$7F
        plp
        bne @change
@collide:
        inc COLLISIONS
@change:
        eor (pen_base),y
        sta (pen_base),y
@step:  lda word
        lsr a
        and #1
        bcs @across
        bne @down
        jmp step_up
@down:  jmp step_down
@across:
        bne @left
        jmp step_right
@left:  jmp step_left

; Reads "number [AT x, y]", places the pen, and returns what draw_shape takes.
        block get_shape
        jsr get_byte
        ld_ay SHAPE_TABLE
        st_ay shape
        txa
        ldy #0
        cmp (shape),y
        beq @exists
        bcs @illegal
@exists:
        asl a
        bcc @index
        inc shape+1
@index: tay
        lda (shape),y
        clc
        adc SHAPE_TABLE
        pha
        iny
        lda (shape),y
        adc SHAPE_TABLE+1
        pha
        jsr CHRGOT
        cmp #TOKEN_AT
        bne @placed
        jsr CHRGET
        jsr get_point
        jsr place_pen
@placed:
        pla
        tay
        pla
        tax
        lda ROTATION
        rts
@illegal:
        jmp illegal_quantity
