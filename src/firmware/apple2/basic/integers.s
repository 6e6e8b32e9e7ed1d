; Conversions between FAC and integers.

.include "basic.inc"

WORD_EXPONENT = EXPONENT_BIAS + 16
LONG_EXPONENT = EXPONENT_BIAS + 32

        block fn_sgn
        jsr sign_of_fac
; These make the value a number: from the signed byte A, from the signed word A (high) and Y, from
; the byte A, or from the unsigned word A (high) and Y.
        public float_signed_byte
        tay
        bpl float_byte
        lda #$FF
        public float_signed
        sta FAC_SIGN
        tax
        bpl float_magnitude
        jsr negate_word
        jmp float_magnitude
        public float_byte
        tay
        lda #0
        public float_unsigned
        lsr FAC_SIGN
float_magnitude:
        ldx #WORD_EXPONENT
        sty FAC+2
        ora #0
        bne @test
        sta FAC+2
        ldx #WORD_EXPONENT-8
        tya
        bne @test
        tax
        beq @done
@shift: dex
        asl FAC+2
        rol a
@test:  bpl @shift
@done:  sta FAC+1
        stx FAC
; Clears the mantissa from its third byte on, and marks the value as a number.
        public clear_low_mantissa
        lda #0
        sta FAC+3
        sta FAC+4
        sta FAC_GUARD
        sta VALTYP
        rts

; Negates the word A (high) and Y.
        block negate_word
        eor #$FF
        tax
        tya
        eor #$FF
        tay
        iny
        bne @done
        inx
@done:  txa
        rts

; These round FAC down to an integer, or raise an error if it is out of range. They return it in AY
; and in FAC+3 (high) and FAC+4, with the flags for its high byte.
; From 0 to 32767:
        block fac_to_index
        lda FAC
        beq fac_to_word
        bit FAC_SIGN
        bmi illegal
; From -32767 to 32767:
        public fac_to_integer
        lda FAC
        cmp #WORD_EXPONENT
        bcs illegal
; From -65535 to 65535, modulo 65536:
        public fac_to_word
        ldx FAC
        cpx #WORD_EXPONENT+1
        bcs illegal
        bit FAC_SIGN
        bpl magnitude
        jsr floor
        ldx FAC
        jsr magnitude
        tay
        lda FAC+3
        jsr negate_word
        sta FAC+3
        tya
        jmp integer_done
illegal:
        jmp illegal_quantity

; Given FAC's exponent in X, returns the low word of the whole part of its magnitude.
magnitude:
        lda #0
        sta FAC+3
        cpx #EXPONENT_BIAS+1
        bcc integer_done
        lda FAC+1
        cpx #WORD_EXPONENT-8+1
        bcs @two_bytes
        bcc @byte_test
@byte:  lsr a
        inx
@byte_test:
        cpx #WORD_EXPONENT-8
        bne @byte
        beq integer_done
@two_bytes:
        sta FAC+3
        lda FAC+2
@word:  cpx #WORD_EXPONENT
        bcs @shifted
        lsr FAC+3
        ror a
        inx
        bne @word
@shifted:
        beq integer_done
        lda #0                          ; 65536, from rounding down just above -65536
        sta FAC+3
integer_done:
        sta FAC+4
        ldy FAC+3
        rts

; Rounds FAC down to a whole number.
        block floor
        lda FAC
        beq @done
        lda #LONG_EXPONENT-1
        sec
        sbc FAC
        bcc @done
        tay                             ; the number of bits to clear, less one
        ldx #4
        lda FAC_GUARD                   ; A gathers the bits that are cleared
@byte:  cpy #7
        bcc @bits
        ora FAC,x
        pha
        lda #0
        sta FAC,x
        tya
        sbc #8
        tay
        pla
        dex
        bcc @cleared_to_edge
        bne @byte
@cleared_to_edge:
        bne @cleared
        stx FAC
        beq @cleared
@bits:  sta word
        lda #0
@mask:  sec
        rol a
        dey
        bpl @mask
        and FAC,x
        tay
        eor FAC,x
        sta FAC,x
        tya
        ora word
@cleared:
        ldx #0
        stx FAC_GUARD
        tax
        beq @done
        bit FAC_SIGN
        bpl @done
        lda #<minus_one
        jmp add_constant
@done:  rts
