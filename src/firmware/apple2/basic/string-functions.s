; The functions that take or give strings.

.include "basic.inc"

FROM_RIGHT = $FF                        ; more characters than MID$ can skip

        block fn_asc
        jsr release_value
        beq @empty
        ldy #0
        lda (INDEX),y
        jmp float_byte
@empty: jmp illegal_quantity

        block fn_len
        jsr release_value
        jmp float_byte

        block fn_chr
        jsr fac_to_byte
        lda #1
        jsr allocate
        lda FAC+4
        ldy #0
        sta (FRESPC),y
        jmp push_allocated

        block fn_str
        jsr check_number
        jsr format_number
        stx new_string
        st_ay new_string+1
        jmp copy_new_string

; The number is read from a copy of the string that ends in a zero.
        block fn_val
        jsr check_string
        ldy #0
        lda (FAC_STRING),y
        cmp #$FF
        beq @longest
        adc #1
@longest:
        jsr allocate
        jsr release_value
        jsr fill_allocated
        jsr release_value
        tay
        dey
        lda #0
        sta (INDEX),y
        ldx #1
@swap:  lda TXTPTR,x
        pha
        lda INDEX,x
        sta TXTPTR,x
        dex
        bpl @swap
        jsr CHRGOT
        jsr read_number
        pla
        sta TXTPTR
        pla
        sta TXTPTR+1
        rts

; Reads the arguments of LEFT$, RIGHT$ or MID$, whose token is in A, and works it out.
        block substring
        cmp #TOKEN_MID+1
        bcs @syntax
        pha
        jsr expect_open
        jsr evaluate
        jsr check_string
        pla
        tax
        lda FAC_STRING
        pha
        lda FAC_STRING+1
        pha
        txa
        pha
        jsr get_comma_byte
        tay
        txa
        beq @illegal
        pla
        cmp #TOKEN_RIGHT
        bcc @left
        bne @mid
        lda #FROM_RIGHT
        bne @close
@left:  lda #0
        beq @close
@syntax:
        jmp syntax_error
@illegal:
        jmp illegal_quantity
@mid:   dex
        txa
        ldx #$FF
        cpy #','
        bne @close
        pha
        jsr get_comma_byte
        pla
@close: sta count                       ; the characters to skip
        stx new_length                  ; the most to take
        jsr expect_close
        pla
        sta FAC_STRING+1
        pla
        sta FAC_STRING
        ldy #0
        lda (FAC_STRING),y
        ldx count
        cpx #FROM_RIGHT
        bne @cut
        sbc new_length
        bcs @skip
        tya
@skip:  sta count
        lda (FAC_STRING),y
@cut:   sec
        sbc count
        bcs @rest
        tya
@rest:  cmp new_length
        bcc @allocate
        lda new_length
@allocate:
        jsr allocate
        ld_ay FAC_STRING
        jsr release_string
        lda count
        clc
        adc INDEX
        sta INDEX
        bcc @copy
        inc INDEX+1
@copy:  ldx new_length
        jmp fill_allocated

        block fn_fre
        bit VALTYP
        bpl @collect
        jsr release_value
@collect:
        jsr collect_garbage
        sec
        lda FRETOP
        sbc STREND
        tay
        lda FRETOP+1
        sbc STREND+1
        jmp float_signed
