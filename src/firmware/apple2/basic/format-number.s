; Numbers to decimal text: nine digits at most, with an exponent below 0.01 and from 1E+09.

.include "basic.inc"

DIGITS           = 10                   ; in bcd; the first is always 0
WHOLE_EXPONENT   = EXPONENT_BIAS + 29   ; whole numbers up to here have nine digits at most

bcd              = product
point            = temp3                ; how many of the digits come before the point
decimal_exponent = temp3+1
length           = temp3+2

; Writes FAC at NUMBER_TEXT, with a zero after it. Returns that address in AY, the length in X.
        block format_number
        ldy #0
        sty length
        sty decimal_exponent
        lda #'0'
        ldx FAC
        beq @last
        lda #'-'
        asl FAC_SIGN
        sty FAC_SIGN
        bcc @positive
        jsr put_char
@positive:
        jsr nine_digits
        jsr put_digits
        lda decimal_exponent
        beq @end
        lda #'E'
        jsr put_char
        ldx #'+'
        lda decimal_exponent
        bpl @sign
        ldx #'-'
        lda #0
        sec
        sbc decimal_exponent
@sign:  pha
        txa
        jsr put_char
        pla
        ldx #'0'-1
        sec
@tens:  inx
        sbc #10
        bcs @tens
        adc #'0'+10
        pha
        txa
        jsr put_char
        pla
@last:  jsr put_char
@end:   ldx length
        lda #0
        sta NUMBER_TEXT,x
        .assert <NUMBER_TEXT = 0, error
        ldy #>NUMBER_TEXT
        rts

; Appends A to the text. Keeps X.
        block put_char
        ldy length
        sta NUMBER_TEXT,y
        inc length
        rts

; Sets bcd and point from FAC, which is positive.
        block nine_digits
        lda #DIGITS
        sta point
        lda FAC
        cmp #WHOLE_EXPONENT+1
        bcs @scale
        cmp #EXPONENT_BIAS+1
        bcc @fraction
        lda FAC+4                       ; most whole numbers end in zero bits, and need no scaling
        ora FAC_GUARD
        bne @scale
        jsr whole_part
        lda ARG+1
        ora ARG+2
        ora ARG+3
        bne @scale
        rts
@fraction:
        lda #DIGITS-9
        sta point
        lda #<billion
        jsr multiply_constant
@scale: lda #<largest_nine_digits
        jsr compare_constant
        beq @round
        bmi @not_large
        jsr divide_by_ten
        inc point
        jmp @scale
@not_large:
        lda #<largest_eight_digits
        jsr compare_constant
        cmp #1
        beq @round
        jsr times_ten
        dec point
        jmp @not_large
@round: jsr add_half
        ; falls through

; Converts the whole part of FAC to bcd, and leaves the rest of the mantissa in ARG.
whole_part:
        ldx #4
@copy:  lda FAC,x
        sta ARG,x
        ldy #0
        sty bcd,x
        dex
        bpl @copy
        and #$7F
        tay
        sed
@bit:   asl ARG+4
        rol ARG+3
        rol ARG+2
        rol ARG+1
        ldx #4
@double:
        lda bcd,x
        adc bcd,x
        sta bcd,x
        dex
        bpl @double
        dey
        bne @bit
        cld
        rts

; Appends the digits with their point, and sets decimal_exponent if they need one.
        block put_digits
        ldx #0
@leading:
        inx
        dec point
        jsr digit
        beq @leading
        ldy point
        iny
        bne @not_hundredths
        dex                             ; one zero after the point
        sty point
@not_hundredths:
        cpy #9+2
        bcc @digit
        dey
        dey
        sty decimal_exponent
        lda #1
        sta point
@digit: dec point
        lda point
        cmp #$FF
        bne @put
        lda #'.'
        jsr put_char
@put:   jsr digit
        ora #'0'
        jsr put_char
        inx
        cpx #DIGITS
        bne @digit
        bit point
        bpl @done
@trim:  lda NUMBER_TEXT,y
        cmp #'0'+1
        bcs @done
        sty length
        dey
        cmp #'.'
        bne @trim
@done:  rts

; Returns digit X of bcd in A, with Z set if it is 0. Keeps X.
digit:  txa
        lsr a
        tay
        lda bcd,y
        bcs @low
        lsr a
        lsr a
        lsr a
        lsr a
@low:   and #$0F
        rts
