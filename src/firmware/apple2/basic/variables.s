; Simple variables and assignment.
;
; Bit 7 of a name's two bytes gives the type: neither for a real, the second for a string, both
; for an integer, and the first for a function.

.include "basic.inc"

; Reads a name into VARNAM, VALTYP and INTFLG. Returns the next character in A.
        block read_name
        jsr CHRGOT
        cmp #'A'
        bcc not_a_name
        cmp #'Z'+1
        bcs not_a_name
; The same when its first letter is known to be in A.
read_rest_of_name:
        sta VARNAM
        ldx #0
        stx VALTYP
        stx INTFLG
@next:  jsr CHRGET
        bcc @more
        cmp #'A'
        bcc @suffix
        cmp #'Z'+1
        bcs @done
@more:  cpx #0                          ; only two characters count
        bne @next
        tax
        bne @next
@suffix:
        cmp #'%'+1
        bcs @done
        cmp #'$'
        bcc @done
        bne @integer
        dec VALTYP
        bne @marked
@integer:
        ror INTFLG
        lda VARNAM
        ora INTFLG
        sta VARNAM
@marked:
        txa
        ora #$80
        tax
        jsr CHRGET
@done:  stx VARNAM+1
        rts
not_a_name:
        jmp syntax_error

; Looks for the simple variable VARNAM. If it exists, returns C clear and its value's address in AY.
        block search_variables
        ldy VARTAB                      ; Y is the low byte of the address, INDEX the page
        ldx VARTAB+1
        stx INDEX+1
        lda #0
        sta INDEX
@test:  cpy ARYTAB
        beq @maybe_end
@look:  lda (INDEX),y
        cmp VARNAM
        beq @second
@step:  tya
        clc
        adc #VARIABLE_SIZE
        tay
        bcc @test
        inc INDEX+1
        bcs @test
@maybe_end:
        ldx INDEX+1
        cpx ARYTAB+1
        bcc @look
        rts
@second:
        inc INDEX
        lda (INDEX),y
        dec INDEX
        cmp VARNAM+1
        bne @step
        tya
        ldy INDEX+1
        adc #2-1                        ; C is set
        bcc @found
        iny
        clc
@found: rts

; Reads the name of a simple variable that is not an integer, and goes on as find_named.
        block find_simple_variable
        jsr read_name
        bit INTFLG
        bpl find_named
        jmp syntax_error

; Reads a variable or array element, creating it if need be. Returns the address of its value in
; AY and VARPNT.
        public find_variable
        jsr read_name
        cmp #'('
        bne find_named
        jmp find_element
; The same for the simple variable VARNAM.
        public find_named
        jsr search_variables
        bcc @found
        ld_ay ARYTAB
        st_ay LOWTR
        lda #VARIABLE_SIZE
        jsr open_gap
        ldy #VARIABLE_SIZE-1
        lda #0
@clear: sta (LOWTR),y
        dey
        bne @clear
        jsr write_name
        lda ARYTAB
        clc
        adc #VARIABLE_SIZE
        sta ARYTAB
        bcc @made
        inc ARYTAB+1
@made:  lda LOWTR
        ldy LOWTR+1
        clc
        adc #2
        bcc @found
        iny
@found: st_ay VARPNT
        rts

; Writes VARNAM at LOWTR, given Y = 0, and returns Y = 1.
        block write_name
        lda VARNAM
        sta (LOWTR),y
        iny
        lda VARNAM+1
        sta (LOWTR),y
        rts

; Reads a variable whose first letter is in A, and puts its value in FAC. Using a simple variable
; does not create it.
        block variable_value
        jsr read_rest_of_name
        cmp #'('
        beq @element
        jsr search_variables
        bcc @load
        point_ay zeros
@load:  bit VARNAM+1
        bmi @not_real
        jmp load_fac
@element:
        jsr find_element
        jmp @load
@not_real:
        st_ay FAC_STRING
        ldy #0
        sty FAC_GUARD
        bit VALTYP
        bmi @done
        lda (FAC_STRING),y
        tax
        iny
        lda (FAC_STRING),y
        tay
        txa
        jmp float_signed
@done:  rts

        block do_let
        jsr find_variable
; Reads "= expression" and assigns it to the variable that was just found, at AY.
        public assign_expression
        st_ay FORPNT
        lda #TOKEN_EQUAL
        jsr expect
        lda INTFLG
        pha
        lda VALTYP
        pha
        jsr evaluate
        pla
        eor VALTYP
        bmi mismatch
        pla
; Assigns FAC to the variable at FORPNT, which has FAC's type. N is set if it is an integer.
        public assign
        bmi @integer
        bit VALTYP
        bmi @string
        jmp store_at_forpnt
@string:
        jmp assign_string
@integer:
        jsr round
        jsr fac_to_integer
        ldy #1
        sta (FORPNT),y
        dey
        lda FAC+3
        sta (FORPNT),y
        rts
mismatch:
        jmp type_mismatch
