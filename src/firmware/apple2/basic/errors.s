; Error messages, ONERR and RESUME.

.include "basic.inc"

.macro message code, text
        .assert * - messages = code, error, "an error code is not the offset of its message"
        marked_text text
.endmacro

        pinned $D260
messages:
        message ERR_NEXT_WITHOUT_FOR,     "NEXT WITHOUT FOR"
        message ERR_SYNTAX,               "SYNTAX"
        message ERR_RETURN_WITHOUT_GOSUB, "RETURN WITHOUT GOSUB"
        message ERR_OUT_OF_DATA,          "OUT OF DATA"
        message ERR_ILLEGAL_QUANTITY,     "ILLEGAL QUANTITY"
        message ERR_OVERFLOW,             "OVERFLOW"
        message ERR_OUT_OF_MEMORY,        "OUT OF MEMORY"
        message ERR_UNDEFINED_STATEMENT,  "UNDEF'D STATEMENT"
        message ERR_BAD_SUBSCRIPT,        "BAD SUBSCRIPT"
        message ERR_REDIMENSIONED,        "REDIM'D ARRAY"
        message ERR_DIVISION_BY_ZERO,     "DIVISION BY ZERO"
        message ERR_ILLEGAL_DIRECT,       "ILLEGAL DIRECT"
        message ERR_TYPE_MISMATCH,        "TYPE MISMATCH"
        message ERR_STRING_TOO_LONG,      "STRING TOO LONG"
        message ERR_TOO_COMPLEX,          "FORMULA TOO COMPLEX"
        message ERR_CANT_CONTINUE,        "CAN'T CONTINUE"
        message ERR_UNDEFINED_FUNCTION,   "UNDEF'D FUNCTION"

        block error_text
        .byte " ERROR", BEL, 0
        block in_text
        .byte " IN ", 0

; The errors that several places raise. None of them returns.
        block out_of_memory
        ldx #ERR_OUT_OF_MEMORY
        skip2
        public overflow
        ldx #ERR_OVERFLOW
        skip2
        public type_mismatch
        ldx #ERR_TYPE_MISMATCH
        skip2
        public illegal_quantity
        ldx #ERR_ILLEGAL_QUANTITY
        skip2
        public syntax_error
        ldx #ERR_SYNTAX
        ; falls through

; Raises the error with code X.
        public error
        jsr offer_error
        jsr print_return
        jsr print_question_mark
@letter:
        lda messages,x
        pha
        jsr print_char
        inx
        pla
        bpl @letter
        jsr reset_stack
        point_ay error_text
        ; falls through

; Prints the text at AY and the number of the line being run, if any, and goes to the prompt.
        public report_and_stop
        jsr print_text
        ldx CURLIN+1
        inx
        beq @direct
        point_ay in_text
        jsr print_text
        jsr print_current_line
@direct:
        jmp warm_start

; Hands the error with code X to the ONERR line. Returns, keeping X, only if there is none.
        block offer_error
        bit ERRFLG
        bmi @catch
        rts
@catch: stx ERRNUM
        ldx statement_stack             ; whatever the statement had under way is dropped
        stx ERRSTK
        txs
        lda #TEMPST
        sta TEMPPT
        ldx #1
@copy:  lda CURLIN,x
        sta ERRLIN,x
        lda OLDTEXT,x
        sta ERRPOS,x
        lda handler_text,x
        sta TXTPTR,x
        lda handler_line,x
        sta CURLIN,x
        dex
        bpl @copy
        jmp goto_and_continue

        block do_onerr
        lda #TOKEN_GOTO
        jsr expect
        ld_ay TXTPTR
        st_ay handler_text
        ld_ay CURLIN
        st_ay handler_line
        sec
        ror ERRFLG
        jmp do_rem

        block do_resume
        ld_ay ERRLIN
        st_ay CURLIN
        ld_ay ERRPOS
        st_ay TXTPTR
        ldx ERRSTK
        txs
        jmp next_statement
