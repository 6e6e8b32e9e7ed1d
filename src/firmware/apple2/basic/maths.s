; Powers, roots, logarithms, angles and random numbers.

.include "basic.inc"

NEWTON_STEPS       = 3
SQRT_HALF_MANTISSA = $B5                ; the top byte of 1/sqrt(2)

; Multiplies FAC by the polynomial at constant A of FAC squared. Uses temp1 and temp2.
        block odd_polynomial
        pha
        jsr store_temp1
        lda #temp1
        jsr multiply_temp
        pla
        jsr polynomial
        lda #temp1
        jmp multiply_temp

; Replaces FAC by the value of the polynomial at constant A: its coefficients from the highest
; power down, then a zero byte. Uses temp2.
        block polynomial
        sta series
        ldx #temp2
        jsr store_temp
        lda series
        jsr multiply_constant
        jmp @add
@term:  lda #temp2
        jsr multiply_temp
@add:   lda series
        clc
        adc #FLOAT_SIZE
        sta series
        jsr add_constant
        ldx series
        lda CONSTANTS+FLOAT_SIZE,x
        bne @term
        rts

; Takes the nearest whole number away from FAC, and puts its low byte in whole. Uses temp1.
        block split_nearest
        lda FAC
        cmp #EXPONENT_BIAS+31
        bcc @split
        jsr set_zero                    ; too large to have a fraction
@split: jsr store_temp1
        lda #<units_in_last_bit
        jsr add_constant
        jsr round
        lda FAC+4
        sta whole
        lda #<units_in_last_bit
        jsr subtract_from_constant
        lda #temp1
        jmp add_temp

; Replaces FAC, x, by (x - 1) / (x + 1). Uses temp1 and temp2.
        block ratio_about_one
        jsr store_temp1
        lda #<minus_one
        jsr add_constant
        ldx #temp2
        jsr store_temp
        jsr float_one
        lda #temp1
        jsr add_temp
        lda #temp2
        jmp divide_temp

        block fn_log
        jsr log2
        lda #<ln_2
        jmp multiply_constant

; The logarithm to base 2: the exponent, plus that of a mantissa between 1/sqrt(2) and sqrt(2).
        block log2
        jsr round
        jsr sign_of_fac
        cmp #1
        bne @illegal
        ldx #EXPONENT_BIAS
        ldy FAC
        lda FAC+1
        cmp #SQRT_HALF_MANTISSA
        bcs @reduced
        inx
        dey
@reduced:
        stx FAC
        sty whole
        jsr ratio_about_one
        lda #<log2_series
        jsr odd_polynomial
        jsr fac_to_arg
        lda whole
        eor #EXPONENT_BIAS
        jsr float_signed_byte
        jmp add
@illegal:
        jmp illegal_quantity

        block fn_exp
        lda #<log2_e
        jsr multiply_constant
; 2 to the power of FAC.
exp2:   lda FAC
        cmp #EXPONENT_BIAS+8
        bcs @out_of_range
        lda FAC_SIGN
        pha
        jsr split_nearest
        lda #<exp2_series
        jsr polynomial
        pla
        sta FAC_SIGN
        lda whole
        beq @positive
        clc
        adc FAC
        bit FAC_SIGN
        bmi @smaller
        bcs @out_of_range
        sec
@smaller:
        bcc @out_of_range
        sta FAC
@positive:
        lsr FAC_SIGN
        rts
@out_of_range:
        bit FAC_SIGN
        bmi @zero
        jmp overflow
@zero:  jmp set_zero

; ARG to the power of FAC. Whole powers up to 255 are multiplied out, so that they are exact.
        public power
        lda FAC
        beq @one
        lda ARG
        bne @neither_zero
        jmp set_zero
@one:   jmp float_one
@neither_zero:
        ldx #temp3
        jsr store_temp
        jsr arg_to_fac
        ldx #temp2
        jsr store_temp
        point_ay temp3
        jsr load_fac
        jsr split_nearest
        lda FAC
        pha                             ; 0 if the power is whole
        point_ay temp2
        jsr load_fac
        pla
        beq @whole_power
        lda #0                          ; log2 will refuse a negative number
        beq @by_logarithm
@whole_power:
        bit temp3+1
        bmi @whole
        lda temp3
        cmp #EXPONENT_BIAS+8+1
        bcc @multiply_out
@whole: lda whole                       ; an odd power keeps the sign
        lsr a
        ror a
        and FAC_SIGN
        lsr FAC_SIGN
@by_logarithm:
        pha
        jsr log2
        lda #temp3
        jsr multiply_temp
        jsr exp2
        pla
        sta FAC_SIGN
        rts
@multiply_out:
        sec
@first_bit:
        rol whole                       ; the 1 that goes in counts the bits
        bcc @first_bit
@bit:   asl whole
        beq @done
        php
        jsr fac_to_arg
        jsr @multiply
        plp
        bcc @bit
        point_ay temp2
        jsr load_arg
        jsr @multiply
        jmp @bit
@multiply:                              ; by halves, since multiply overflows a little early
        lda FAC
        beq @done
        dec FAC
        jsr multiply
        lda FAC
        beq @done
        inc FAC
        bne @done
        jmp overflow
@done:  rts

; Newton's method, from a guess with half the exponent.
        block fn_sqr
        jsr sign_of_fac
        beq @done
        bmi @illegal
        jsr store_temp1
        lda FAC
        lsr a
        php
        adc #EXPONENT_BIAS/2
        sta FAC
        lda FAC+1                       ; a straight line through the roots of 1, 2 and 4
        plp
        bcc @even
        and #$7F
@even:  lsr a
        ora #$80
        sta FAC+1
        lda #NEWTON_STEPS
        sta whole
@improve:
        ldx #temp2
        jsr store_temp
        lda #temp1
        jsr divide_temp
        lda #temp2
        jsr add_temp
        dec FAC
        dec whole
        bne @improve
        jmp round
@illegal:
        jmp illegal_quantity
@done:  rts

        block fn_tan
        ldx #temp3
        jsr store_temp
        jsr fn_sin
        point_ay temp3
        jsr load_arg
        ldx #temp3
        jsr store_temp
        jsr arg_to_fac
        jsr fn_cos
        lda #temp3
        jmp divide_temp

; Angles are turned into half turns, of which the nearest whole number gives the sign.
        block to_half_turns
        jsr fac_to_arg
        point_ay pi
        jsr load_fac
        jmp divide

        block fn_cos
        jsr to_half_turns
        jsr add_half
        jmp sine_of_half_turns
        public fn_sin
        jsr to_half_turns
sine_of_half_turns:
        jsr split_nearest
        lsr whole
        bcc @even
        jsr negate
@even:  lda #<sine_series
        jsr odd_polynomial
        jmp round

; The series covers -1/2 to 1/2. From 1/2 to 2 the angle is measured from pi/4, above that from pi/2.
        block fn_atn
        lda FAC_SIGN
        pha
        lsr FAC_SIGN
        ldx #0                          ; eighths of a turn to add
        lda FAC
        cmp #EXPONENT_BIAS
        bcc @reduced
        cmp #EXPONENT_BIAS+2
        bcs @steep
        jsr ratio_about_one
        ldx #1
        bne @reduced
@steep: lda #<minus_one
        jsr divide_constant
        ldx #2
@reduced:
        stx whole
        lda #<arctangent_series
        jsr odd_polynomial
@add:   dec whole
        bmi @sign
        lda #<quarter_pi
        jsr add_constant
        jmp @add
@sign:  pla
        sta FAC_SIGN
        rts

; A 32-bit xorshift generator (shifts 8, 9 and 23), stepped several times to mix it well.
RANDOM_STEPS = 7
random_bits  = RNDSEED+1                ; high byte first

        block fn_rnd
        jsr sign_of_fac
        beq @result
        bpl @next
        ldx #3
@seed:  lda FAC+1,x
        sta random_bits,x
        dex
        bpl @seed
        lda FAC
        eor random_bits+3
        sta random_bits+3
@next:  ldy #RANDOM_STEPS
@step:  ldx #<-3
@left8: lda random_bits+3,x
        eor random_bits+4,x
        sta random_bits+3,x
        inx
        bne @left8
        lda random_bits
        lsr a
        tax
        lda random_bits+1
        ror a
        pha
        lda random_bits+2
        ror a
        eor random_bits+3
        sta random_bits+3
        pla
        eor random_bits+2
        sta random_bits+2
        txa
        eor random_bits+1
        sta random_bits+1
        lda random_bits+2
        lsr a
        lda random_bits+3
        ror a
        eor random_bits
        sta random_bits
        lda #0
        ror a
        eor random_bits+1
        sta random_bits+1
        dey
        bne @step
@result:
        ldx #3
@copy:  lda random_bits,x
        sta FAC+1,x
        dex
        bpl @copy
        inx
        stx FAC_SIGN
        stx FAC_GUARD
        lda #EXPONENT_BIAS
        sta FAC
        jmp normalise
