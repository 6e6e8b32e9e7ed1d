; PRINT, and everything else that writes on the text screen.

.include "basic.inc"

ZONE_WIDTH       = 16
LAST_ZONE_COLUMN = 24                   ; a comma from here on starts a new line

        block print_item
        jsr evaluate
        bit VALTYP
        bmi @string
        jsr print_number
        jmp @next
@string:
        jsr print_string
@next:  jsr CHRGOT
        public do_print
        beq print_return
@item:  cmp #';'
        beq @separator
        cmp #','
        beq @comma
        cmp #TOKEN_SPC
        beq @spaces
        cmp #TOKEN_TAB
        bne print_item
@spaces:
        pha
        jsr CHRGET
        jsr get_byte
        cmp #')'
        bne @syntax
        pla
        cmp #TOKEN_SPC
        beq @count
        dex
        txa
        sec
        sbc CH
        bcc @separator
        tax
@count: inx
@space: dex
        beq @separator
        jsr print_space
        jmp @space
@comma: lda CH
        cmp #LAST_ZONE_COLUMN
        bcc @zone
        jsr print_return
        jmp @separator
@zone:  adc #ZONE_WIDTH
        and #<-ZONE_WIDTH
        sta CH
@separator:
        jsr CHRGET
        bne @item
        rts
@syntax:
        jmp syntax_error

; These print one character, for print_char the one in A. They keep X and Y.
        public print_return
        lda #RETURN
        skip2
        public print_question_mark
        lda #'?'
        skip2
        public print_space
        lda #' '
        public print_char
        ora #$80
        cmp #KEY_SPACE
        bcc @control
        ora FLASH_BIT
@control:
        jsr COUT
        lda SPEED
        cmp #1
        bne @slowly
        rts
@slowly:
        jmp WAIT

; Prints the value, which is a string, and releases it.
        block print_string
        jsr release_value
        beq @done
        ldy #0
@char:  lda (INDEX),y
        jsr print_char
        iny
        dex
        bne @char
@done:  rts

        block print_current_line
        lda CURLIN+1
        ldx CURLIN
; Prints the number whose high byte is A and low byte X.
        public print_unsigned
        stx word
        ldy word
        jsr float_unsigned
; Prints FAC.
        public print_number
        jsr format_number
; Prints the text at AY, up to a zero or a quote.
        public print_text
        st_ay INDEX
        ldy #0
@char:  lda (INDEX),y
        beq @done
        cmp #QUOTE
        beq @done
        jsr print_char
        iny
        bne @char
@done:  rts

        block do_normal
        lda #$FF
        skip2
        public do_inverse
        lda #$3F
        ldx #0
        beq set_style
        public do_flash
        lda #$7F
        ldx #$40
set_style:
        sta INVFLG
        stx FLASH_BIT
        rts

        block do_speed
        jsr get_byte
        txa
        eor #$FF
        tax
        inx
        stx SPEED
        rts

        block do_vtab
        jsr get_byte
        dex
        txa
        cmp #SCREEN_ROWS
        bcs @illegal
        jmp TABV
@illegal:
        jmp illegal_quantity

        block do_htab
        jsr get_byte
        dex
        txa
@row:   cmp #SCREEN_COLUMNS
        bcc @column
        sbc #SCREEN_COLUMNS
        pha
        jsr print_return
        pla
        jmp @row
@column:
        sta CH
        rts

        block fn_pos
        lda CH
        jmp float_byte
