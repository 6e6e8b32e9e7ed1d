; Statements and functions that reach the machine itself: memory, slots, paddles and low-res.

.include "basic.inc"

LORES_COLUMNS = 40

        block fn_peek
        jsr fac_to_word
        st_ay INDEX
        ldy #0
        lda (INDEX),y
        jmp float_byte

; Reads "address, byte" into LINNUM and X, and returns as CHRGOT does.
        block get_address_and_byte
        jsr get_address
        jmp get_comma_byte

        block do_poke
        jsr get_address_and_byte
        txa
        ldy #0
        sta (LINNUM),y
        rts

        block do_wait
        jsr get_address_and_byte
        stx FORPNT                      ; the bits to look at
        ldx #0
        jsr CHRGOT
        beq @wait
        jsr get_comma_byte
@wait:  ldy #0
@look:  txa
        eor (LINNUM),y
        and FORPNT
        beq @look
        rts

        block do_call
        jsr get_address
        jmp (LINNUM)

        block do_pr
        jsr get_byte
        txa
        jmp OUTPORT

        block do_in
        jsr get_byte
        txa
        jmp INPORT

        block fn_pdl
        jsr fac_to_byte
        jsr PREAD
        tya
        jmp float_byte

        block do_trace
        lda #$80
        skip2
        public do_notrace
        lda #0
        sta TRACING
        rts

        block do_text
        bit LOWSCR
        jmp SETTXT

        block do_gr
        bit LORES
        jmp SETGR

        block do_color
        jsr get_byte
        txa
        jmp SETCOL

; Reads two low-res coordinates: the first into Y, the second into A and X.
        block get_coordinates
        jsr get_coordinate
        pha
        jsr expect_comma
        jsr get_coordinate
        pla
        tay
        txa
        rts

; Reads a coordinate into A and X.
get_coordinate:
        jsr get_byte
        txa
        cmp #LORES_ROWS
        bcs off_screen
        rts

; Reads "from, to AT place". Returns the lower end in Y, the higher in A, H2 and V2, the place in X.
get_lores_line:
        jsr get_coordinates
        sty word
        cmp word
        bcs @ordered
        tya
        stx word
@ordered:
        pha
        lda word
        pha
        lda #TOKEN_AT
        jsr expect
        jsr get_coordinate
        pla
        tay
        pla
        sta H2
        sta V2
        rts

        public do_plot
        jsr get_coordinates
        cpy #LORES_COLUMNS
        bcs off_screen
        jmp PLOT

        public do_hlin
        jsr get_lores_line
        cmp #LORES_COLUMNS
        bcs off_screen
        txa
        jmp HLINE

        public do_vlin
        jsr get_lores_line
        cpx #LORES_COLUMNS
        bcs off_screen
        tya
        pha
        txa
        tay
        pla
        jmp VLINE
off_screen:
        jmp illegal_quantity

        block fn_scrn
        jsr get_coordinates
        jsr SCRN
        jsr float_byte
        jmp expect_close
