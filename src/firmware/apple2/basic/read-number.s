; Decimal text to numbers.

.include "basic.inc"

; read_digits stops when the number's high byte reaches this, which keeps it below 64000.
DIGITS_LIMIT     = 25
LARGEST_EXPONENT = 99

decimal_exponent = temp3
after_point      = temp3+1              ; bit 7
negative         = temp3+2              ; bit 7

; Reads digits into word, given A and C from CHRGET or CHRGOT. Returns those for the character that
; it stops at: C is clear only if the number has more digits than fit.
        block read_digits
        ldx #0
        stx word
        stx word+1
        bcs @done
        and #$0F
@add:   adc word
        sta word
        bcc @next
        inc word+1
@next:  jsr CHRGET
        bcs @done
        ldx word+1
        cpx #DIGITS_LIMIT
        bcs @full
        and #$0F
        tay
        lda word
        asl a
        rol word+1
        asl a
        rol word+1
        adc word
        sta word
        txa
        adc word+1
        asl word
        rol a
        sta word+1
        tya
        bcc @add
@full:  clc
@done:  rts

; Steps over a sign, as a character or a token, given A from CHRGET. Returns as CHRGOT does, with
; bit 7 of X set for a minus.
        block read_sign
        ldx #0
        cmp #'+'
        beq @step
        cmp #TOKEN_PLUS
        beq @step
        dex
        cmp #'-'
        beq @step
        cmp #TOKEN_MINUS
        beq @step
        inx
        jmp CHRGOT
@step:  jmp CHRGET

; Reads a number that may have a sign into FAC, given A from CHRGET. No digits at all make 0.
        block read_number
        jsr read_sign
        stx negative
        jsr read_unsigned
        bit negative
        bmi @negate
        rts
@negate:
        jmp negate

; The same without a sign, given A and C.
        block read_unsigned
        jsr read_digits
        lda word+1
        ldy word
        jsr float_unsigned
        sta decimal_exponent
        sta after_point
        jsr CHRGOT
@look:  bcc @digit
        cmp #'.'
        beq @point
        cmp #'E'
        beq @exponent
@scale: ldx decimal_exponent
        bne @step
        rts
@step:  bmi @smaller
        dec decimal_exponent
        jsr times_ten
        jmp @scale
@smaller:
        inc decimal_exponent
        jsr divide_by_ten
        jmp @scale
@point: bit after_point
        bmi @scale
        ror after_point
@next:  jsr CHRGET
        jmp @look
@digit: pha
        bit after_point
        bpl @shift
        dec decimal_exponent
@shift: jsr times_ten
        jsr fac_to_arg
        pla
        and #$0F
        jsr float_byte
        jsr add
        jmp @next
@exponent:
        jsr CHRGET
        jsr read_sign
        stx after_point                 ; now the exponent's sign
        jsr read_digits
        lda word+1
        bne @huge
        lda word
        cmp #LARGEST_EXPONENT+1
        bcc @signed
@huge:  lda #LARGEST_EXPONENT+1
        bit after_point
        bmi @signed
        jmp overflow
@signed:
        clc
        bit after_point
        bpl @total
        eor #$FF
        sec
@total: adc decimal_exponent
        sta decimal_exponent
        jmp @scale
