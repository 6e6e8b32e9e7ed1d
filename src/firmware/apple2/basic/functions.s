; DEF FN and its calls. A function's value is the address of its expression, then that of its
; parameter's value, then the expression's first character.

.include "basic.inc"

; Reads "FN name" and returns the address of its value in AY.
        block find_function
        lda #TOKEN_FN
        jsr expect
        jsr read_name
        bit INTFLG
        bmi @integer
        jsr check_number
        lda VARNAM
        ora #$80
        sta VARNAM
        jmp find_named
@integer:
        jmp syntax_error

        block do_def
        jsr find_function
        st_ay FORPNT
        jsr refuse_direct
        jsr expect_open
        jsr find_simple_variable
        jsr check_number
        jsr expect_close
        lda #TOKEN_EQUAL
        jsr expect
        ldy #4
        sta (FORPNT),y
        ldx #1
@parameter:
        dey
        lda VARPNT,x
        sta (FORPNT),y
        dex
        bpl @parameter
        dey
        lda TXTPTR+1
        sta (FORPNT),y
        dey
        lda TXTPTR
        sta (FORPNT),y
        jmp do_data

; Raises an error in direct mode.
        block refuse_direct
        ldx CURLIN+1
        inx
        beq @direct
        rts
@direct:
        ldx #ERR_ILLEGAL_DIRECT
        jmp error

; Reads "FN name(argument)" and works it out. The parameter keeps its value outside the call.
        block call_user_function
        jsr find_function
        pha
        tya
        pha
        jsr evaluate_bracket
        jsr check_number
        pla
        sta target+1
        pla
        sta target
        ldy #2
        lda (target),y
        sta word
        iny
        lda (target),y
        beq @undefined
        sta word+1
        iny
@save:  lda (word),y
        pha
        dey
        bpl @save
        ldx word
        ldy word+1
        tya
        pha
        txa
        pha
        jsr store_fac
        ldy #1
@jump:  lda TXTPTR,y
        pha
        lda (target),y
        sta TXTPTR,y
        dey
        bpl @jump
        jsr evaluate_number
        jsr CHRGOT
        bne @syntax
        pla
        sta TXTPTR
        pla
        sta TXTPTR+1
        pla
        sta word
        pla
        sta word+1
        ldy #0
@restore:
        pla
        sta (word),y
        iny
        cpy #FLOAT_SIZE
        bne @restore
        rts
@syntax:
        jmp syntax_error
@undefined:
        ldx #ERR_UNDEFINED_FUNCTION
        jmp error
