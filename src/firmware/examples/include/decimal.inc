; Prints `number` in decimal, leaving it zero. Changes A, X and Y.
.proc print_decimal
        jsr split_decimal
next:   lda digits - 1,y
        jsr COUT
        dey
        bne next
        rts
.endproc

digits = IN + $F8               ; five bytes, far past the end of any ordinary input line

; Turns `number` into Y characters in `digits`, the lowest first, leaving it zero.
; Changes A and X.
.proc split_decimal
        ldy #0
divide: lda #0
        ldx #16
shift:  asl number
        rol number + 1
        rol a
        cmp #10
        bcc :+
        sbc #10
        inc number
:       dex
        bne shift
        ora #'0' | $80
        sta digits,y
        iny
        lda number
        ora number + 1
        bne divide
        rts
.endproc
