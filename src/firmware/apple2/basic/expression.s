; Expressions. The value ends up in FAC, with its type in VALTYP.
;
; evaluate_above reads an operand, and then every operator that binds more tightly than the one
; that is waiting for it. Each left operand waits on the stack while the right one is read.

.include "basic.inc"

.enum Binds
        nothing
        or_
        and_
        comparison
        sum
        product
        power
        sign
.endenum

; Operators are numbered from TOKEN_PLUS. A comparison is COMPARISON plus the outcomes it accepts.
FIRST_COMPARISON = TOKEN_GREATER - TOKEN_PLUS
COMPARISON       = 8
IF_GREATER       = 1
IF_EQUAL         = 2
IF_LESS          = 4

        block precedences
        .byte Binds::sum, Binds::sum, Binds::product, Binds::product, Binds::power
        .byte Binds::and_, Binds::or_, Binds::comparison, Binds::comparison, Binds::comparison
; The outcomes in the order of their tokens, which is also that of compare's -1, 0 and 1.
outcomes:
        .byte IF_GREATER, IF_EQUAL, IF_LESS

        block evaluate_number
        jsr evaluate
        public check_number
        bit VALTYP
        bmi wrong_type
        rts
        public check_string
        bit VALTYP
        bpl wrong_type
        rts
wrong_type:
        jmp type_mismatch

        block evaluate
        lda #Binds::nothing
        public evaluate_above
        pha
        tsx
        cpx #STACK_MARGIN
        bcc @too_deep
        jsr operand
@operator:
        ldy #0
        lda (TXTPTR),y
        sec
        sbc #TOKEN_PLUS
        cmp #TOKEN_LESS + 1 - TOKEN_PLUS
        tay
        pla
        bcs @done
        cmp precedences,y
        bcc @binds
@done:  rts
@too_deep:
        jmp out_of_memory
@binds: pha
        jsr CHRGET
        cpy #FIRST_COMPARISON
        bcs @comparison
        tya
@push:  eor VALTYP                      ; undone by the right operand's, if the types agree
        pha
        bit FAC_GUARD
        bpl @rounded
        jsr round_up
@rounded:
        .repeat 6, i
        lda FAC+i
        pha
        .endrepeat
        lda precedences,y
        jsr evaluate_above
        .repeat 6, i
        pla
        sta ARG+5-i
        .endrepeat
        pla
        jsr apply_operator
        jmp @operator
@comparison:
        jsr read_comparison
        bne @push

; Given the number of a comparison's first token in Y and the next character in A, reads the rest.
; Returns the operator in A, with Z clear, and keeps Y.
        block read_comparison
        ldx outcomes-FIRST_COMPARISON,y
        stx relation
@more:  sec
        sbc #TOKEN_GREATER
        cmp #TOKEN_LESS + 1 - TOKEN_GREATER
        tax
        lda relation
        bcs @done
        ora outcomes,x
        cmp relation
        beq @repeated
        sta relation
        jsr CHRGET
        jmp @more
@done:  ora #COMPARISON
        rts
@repeated:
        jmp syntax_error

; Combines ARG and FAC by the operator in A, as evaluate_above pushed it.
        block apply_operator
        eor VALTYP
        bmi @mismatch
        cmp #COMPARISON
        bcs @comparison
        bit VALTYP
        bmi @strings
        asl a
        tay
        lda operator_handlers+1,y
        pha
        lda operator_handlers,y
        pha
        rts
@strings:
        tay
        bne @mismatch
        jmp concatenate
@mismatch:
        jmp type_mismatch
@comparison:
        sta relation
        bit VALTYP
        bmi @compare_strings
        jsr compare
        jmp @outcome
@compare_strings:
        jsr compare_strings
@outcome:
        tax
        inx
        lda outcomes,x
        and relation
        jmp float_truth

        block logical_and
        lda ARG
        beq float_truth
        lda #0
        skip2
        public logical_or
        lda ARG
        ora FAC
; Sets FAC to 0 if Z is set and to 1 if not.
        public float_truth
        beq false
        public float_one
        ldx #EXPONENT_BIAS+1
        skip2
false:  ldx #0
        stx FAC
        txa
        and #$80
        sta FAC+1
        lda #0
        sta FAC+2
        sta FAC_SIGN
        jmp clear_low_mantissa

; Reads a number, string, variable, function, bracket, or sign and what it applies to.
        block next_operand
        jsr CHRGET
operand:
        ldy #0
        lda (TXTPTR),y
        cmp #'A'
        bcc @below_letters
        cmp #'Z'+1
        bcs @token
        jmp variable_value
@below_letters:
        cmp #'9'+1
        bcs @bracket
        cmp #'0'
        bcs @number
        cmp #'.'
        beq @number
        cmp #' '
        beq next_operand
        cmp #QUOTE
        bne @bracket
        jmp read_quoted_string
@number:
        cmp #'0'
        bcc @point
        clc
        jmp read_unsigned
@point: sec
        jmp read_unsigned
@token: cmp #TOKEN_SGN
        bcc @prefix
        jmp call_function
@prefix:
        cmp #TOKEN_PLUS
        beq next_operand
        cmp #TOKEN_FN
        bne @not_fn
        jmp call_user_function
@not_fn:
        cmp #TOKEN_NOT
        beq @not
        cmp #TOKEN_MINUS
        bne @bracket
        jsr @signed_operand
        jmp negate
@not:   jsr @signed_operand
        lda FAC
        beq @true
        lda #$FF
@true:  eor #$FF
        jmp float_truth
@signed_operand:
        jsr CHRGET
        lda #Binds::sign
        jsr evaluate_above
        jmp check_number
@bracket:
        public evaluate_bracket
        jsr expect_open
        jsr evaluate
        ; falls through

; These raise a syntax error unless the text has a certain character: for expect, the one in A.
; They step over it as CHRGET does, and keep X.
        public expect_close
        lda #')'
        skip2
        public expect_comma
        lda #','
        skip2
        public expect_open
        lda #'('
        public expect
        ldy #0
        cmp (TXTPTR),y
        bne @other
        jmp CHRGET
@other: jmp syntax_error

; Reads and applies the built-in function whose token is in A and at TXTPTR.
        block call_function
        pha
        jsr CHRGET
        pla
        cmp #TOKEN_SCRN
        bne @has_bracket
        jmp fn_scrn
@has_bracket:
        cmp #TOKEN_LEFT
        bcc @one_argument
        jmp substring
@one_argument:
        pha
        jsr evaluate_bracket
        pla
        cmp #TOKEN_LEN                  ; the string functions, and USR to POS, check for themselves
        bcs @call
        cmp #TOKEN_POS+1
        bcs @numeric
        cmp #TOKEN_USR
        bcs @call
@numeric:
        jsr check_number
@call:  asl a
        tay
        lda function_handlers+1-<(TOKEN_SGN*2),y
        pha
        lda function_handlers-<(TOKEN_SGN*2),y
        pha
        rts

; These read a number from 0 to 255 into X and FAC+4, and return as CHRGOT does. get_comma_byte
; wants a comma first, and fac_to_byte takes the number from FAC.
        block get_comma_byte
        jsr expect_comma
        public get_byte
        jsr evaluate
        public fac_to_byte
        jsr check_number
        jsr fac_to_index
        bne out_of_range
        tax
        jmp CHRGOT

; Reads an address, from -65535 to 65535, into LINNUM and AY.
        public get_address
        jsr evaluate_number
        public fac_to_address
        jsr fac_to_word
        st_ay LINNUM
        rts
out_of_range:
        jmp illegal_quantity
