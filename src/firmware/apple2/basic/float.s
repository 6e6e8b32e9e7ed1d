; Moving, rounding and comparing numbers.
;
; In memory a number is packed in five bytes: the exponent, then the mantissa with the sign in
; place of its top bit, which is always 1. FAC keeps eight more bits until it is stored.

.include "basic.inc"

; Unpacks the number at AY into a register. Keeps X.
.macro unpack register
        st_ay INDEX
        ldy #0
        sty register+6
        lda (INDEX),y
        sta register
        iny
        lda (INDEX),y
        sta register+5
        ora #$80
        sta register+1
    .repeat 3, i
        iny
        lda (INDEX),y
        sta register+2+i
    .endrepeat
        rts
.endmacro

        block load_fac
        unpack FAC

        block load_arg
        unpack ARG

; These round FAC and pack it: into temp1, at FORPNT, at zero-page address X, or at X (low) and Y.
        block store_temp1
        ldx #temp1
        public store_temp
        ldy #0
        public store_fac
        stx INDEX
        sty INDEX+1
        bit FAC_GUARD
        bpl @rounded
        jsr round_up
@rounded:
        ldy #0
        sty FAC_GUARD
        lda FAC
        sta (INDEX),y
        iny
        lda FAC_SIGN                    ; the sign takes the place of the top bit
        ora #$7F
        and FAC+1
        sta (INDEX),y
    .repeat 3, i
        iny
        lda FAC+2+i
        sta (INDEX),y
    .endrepeat
        rts
        public store_at_forpnt
        ldx FORPNT
        ldy FORPNT+1
        jmp store_fac

; Rounds FAC and copies it to ARG.
        block fac_to_arg
        jsr round
        ldx #FAC_GUARD-FAC
@byte:  lda FAC,x
        sta ARG,x
        dex
        bpl @byte
        rts

        block arg_to_fac
        ldx #FAC_SIGN-FAC
@byte:  lda ARG,x
        sta FAC,x
        dex
        bpl @byte
        inx
        stx FAC_GUARD
        rts

; Rounds FAC to 32 bits; round_up when the guard bits are known to call for that. They keep X and Y.
        block round
        bit FAC_GUARD
        bpl rounded
        public round_up
        lda FAC
        beq rounded
    .repeat 4, i
        inc FAC+4-i
        bne rounded
    .endrepeat
        sec
        ror FAC+1
        inc FAC
        bne rounded
        jmp overflow
rounded:
        lda #0
        sta FAC_GUARD
        rts

        block fn_abs
        lsr FAC_SIGN
        rts

; Changes the sign of FAC. Keeps X, Y and C.
        block negate
        lda FAC
        beq @done
        lda FAC_SIGN
        eor #$80
        sta FAC_SIGN
@done:  rts

; These return 1 in A if FAC is the greater, 0 if equal, and -1 if less, with N and Z to match.
; They compare it with the constant A, the number at AY, ARG, or zero.
        block compare_constant
        ldy #>CONSTANTS
        public compare_memory
        jsr load_arg
        public compare
        lda ARG
        beq sign_of_fac
        sec
        ldx FAC
        beq @differ
        lda FAC_SIGN
        eor ARG_SIGN
        bmi @differ
        ldx #<-4
@byte:  lda ARG+4,x
        cmp FAC+4,x
        bne @differ
        inx
        bne @byte
        lda #$7F                        ; the guard bits round the last byte, and no further
        cmp FAC_GUARD
        lda ARG+4
        sbc FAC+4
        beq compared
@differ:                                ; C is set if ARG's sign decides
        ror a
        eor ARG_SIGN
        jmp sign_of_a
        public sign_of_fac
        lda FAC
        beq compared
        lda FAC_SIGN
sign_of_a:
        asl a
        lda #$FF
        bcs compared
        lda #1
compared:
        rts
