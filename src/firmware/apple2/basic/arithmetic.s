; The four operations. Each combines a left operand in ARG, which is rounded, with FAC, which may
; have guard bits, and leaves the result in FAC with guard bits. Bits below those are dropped.
;
; The _constant forms take the left operand from the page of constants at A, the _temp forms from
; zero page at A, and the _memory forms from AY.

.include "basic.inc"

        block subtract_from_constant
        ldy #>CONSTANTS
        public subtract_from_memory
        jsr load_arg
        public subtract
        jsr negate
        jmp add

        block add_half
        lda #<half
        public add_constant
        ldy #>CONSTANTS
        skip2
        public add_temp
        ldy #0
        public add_memory
        jsr load_arg
        public add
        lda #0
        sta ARG_GUARD
        ldx FAC
        beq @only_arg
        lda ARG
        beq @done
        sec
        sbc FAC
        beq @aligned
        bcs @arg_larger
        ldx #ARG
        eor #$FF
        adc #1
        bne @align
@only_arg:
        jmp arg_to_fac
@arg_larger:
        ldx ARG
        stx FAC
        ldx #FAC
@align: jsr shift_right
@aligned:
        lda FAC_SIGN
        eor ARG_SIGN
        bmi @signs_differ
        lda ARG_GUARD
        clc
        adc FAC_GUARD
        sta FAC_GUARD
    .repeat 4, i
        lda ARG+4-i
        adc FAC+4-i
        sta FAC+4-i
    .endrepeat
        bcc @done
    .repeat 4, i
        ror FAC+1+i
    .endrepeat
        ror FAC_GUARD
        inc FAC
        beq @overflow
@done:  rts
@overflow:
        jmp overflow

@signs_differ:
        lda FAC_GUARD
        sec
        sbc ARG_GUARD
        sta FAC_GUARD
    .repeat 4, i
        lda FAC+4-i
        sbc ARG+4-i
        sta FAC+4-i
    .endrepeat
        bcs normalise
        lda ARG_SIGN
        sta FAC_SIGN
        lda #0
        sec
        sbc FAC_GUARD
        sta FAC_GUARD
        ldx #4
@negate:
        lda #0
        sbc FAC,x
        sta FAC,x
        dex
        bne @negate
        ; falls through

; Shifts FAC's mantissa left until its top bit is set. What is too small becomes zero.
        public normalise
        ldx FAC
        beq set_zero
        ldy #4
@byte:  lda FAC+1
        bmi @done
        bne @bit
        dey
        bmi set_zero
    .repeat 3, i
        lda FAC+2+i
        sta FAC+1+i
    .endrepeat
        lda FAC_GUARD
        sta FAC+4
        lda #0
        sta FAC_GUARD
        txa
        sec
        sbc #8
        tax
        beq set_zero
        bcs @byte
        bcc set_zero
@bit:   dex
        beq set_zero
        asl FAC_GUARD
        rol FAC+4
        rol FAC+3
        rol FAC+2
        rol a
        bpl @bit
        sta FAC+1
@done:  stx FAC
        rts

        public set_zero
        lda #0
        sta FAC
        sta FAC_SIGN
        rts

; Shifts the mantissa of the register at X right by A bits, which is not 0.
        block shift_right
@byte:  cmp #8
        bcc @bits
        ldy 4,x
        sty 6,x
    .repeat 3, i
        ldy 3-i,x
        sty 4-i,x
    .endrepeat
        ldy #0
        sty 1,x
        sbc #8
        bne @byte
        rts
@bits:  tay
        lda 6,x
@bit:   lsr 1,x
        ror 2,x
        ror 3,x
        ror 4,x
        ror a
        dey
        bne @bit
        sta 6,x
        rts

; Multiplies FAC by ten: four times, plus once, doubled.
        block times_ten
        jsr fac_to_arg
        ldx FAC
        beq @done
        inx
        beq @overflow
        inx
        beq @overflow
        stx ARG
        jsr add
        inc FAC
        beq @overflow
@done:  rts
@overflow:
        jmp overflow

        block multiply_constant
        ldy #>CONSTANTS
        skip2
        public multiply_temp
        ldy #0
        public multiply_memory
        jsr load_arg
        public multiply
        lda FAC
        beq @done
        lda ARG
        beq @zero
        clc
        adc FAC
        jsr set_exponent_and_sign
        lda #0                          ; A holds the product's top byte throughout
        sta product+1
        sta product+2
        sta product+3
        sta product+4
        ldx #5
        ldy FAC_GUARD
        bne @multiplier
@skip:  dex                             ; low bytes that are zero add nothing
        ldy FAC,x
        beq @skip
@multiplier:
        sty word
        sec
        ror word                        ; the 1 counts the bits
@bit:   bcc @shift
        tay
        clc
    .repeat 3, i
        lda ARG+4-i
        adc product+3-i
        sta product+3-i
    .endrepeat
        tya
        adc ARG+1
@shift: ror a
    .repeat 4, i
        ror product+1+i
    .endrepeat
        lsr word
        bne @bit
        dex
        beq @finished
        ldy FAC,x
        bcs @multiplier
@finished:
        jmp take_product
@zero:  jmp set_zero
@done:  rts

; Takes the sum of two exponents from C (bit 8) and A, and sets FAC's exponent and sign for a
; product or quotient. If that is too small, sets FAC to zero and returns from the caller too.
        block set_exponent_and_sign
        eor #EXPONENT_BIAS
        bcs @large
        bmi @underflow
@fits:  sta FAC
        lda FAC_SIGN
        eor ARG_SIGN
        sta FAC_SIGN
        rts
@large: bmi @fits
        jmp overflow
@underflow:
        pla
        pla
        jmp set_zero

; Makes A and the last four bytes of product the mantissa.
        block take_product
        sta FAC+1
        lda product+4
        sta FAC_GUARD
    .repeat 3, i
        lda product+3-i
        sta FAC+4-i
    .endrepeat
        jmp normalise

        block divide_by_ten
        jsr fac_to_arg
        lda #10
        jsr float_byte
        jmp divide

; The divisor is rounded first, and the quotient has 34 bits.
        block divide_constant
        ldy #>CONSTANTS
        skip2
        public divide_temp
        ldy #0
        public divide_memory
        jsr load_arg
        public divide
        lda FAC
        beq @by_zero
        jsr round
        lda ARG
        beq @zero
        sec
        sbc FAC
        jsr set_exponent_and_sign
        inc FAC
        beq @overflow
        ldx #<-4
        lda #1                          ; the 1 counts the bits
        sta word
        lda ARG+1                       ; A holds the remainder's top byte throughout
@compare:
        cmp FAC+1
        bcc @record
        bne @subtract
        ldy ARG+4                       ; only when the top bytes are equal do the others count
        cpy FAC+4
        tay
        lda ARG+3
        sbc FAC+3
        lda ARG+2
        sbc FAC+2
        tya
        bcc @record
@subtract:
        tay
    .repeat 3, i
        lda ARG+4-i
        sbc FAC+4-i
        sta ARG+4-i
    .endrepeat
        tya
        sbc FAC+1
        sec
@record:
        rol word
        bcs @byte_full
@shift: asl ARG+4
        rol ARG+3
        rol ARG+2
        rol a
        bcs @subtract
        bmi @compare
        bpl @record
@byte_full:
        ldy word
        sty product+4,x
        ldy #1
        inx
        bmi @next_byte
        bne @finished
        ldy #%01000000                  ; two bits more
@next_byte:
        sty word
        bne @shift
@finished:
        lsr product+4
        ror product+4
        ror product+4
        lda product
        jmp take_product
@zero:  jmp set_zero
@overflow:
        jmp overflow
@by_zero:
        ldx #ERR_DIVISION_BY_ZERO
        jmp error
