; The statement loop, and the statements that start, stop and jump.
;
; A statement's routine is called with nothing but its return address above the frames of FOR and
; GOSUB (see frames.s), and returns with the text at the statement's end.

.include "basic.inc"

        block break_text
        .byte RETURN, "BREAK", BEL, 0

; Carries out the statement that starts with A, given the flags from CHRGET.
        block execute
        beq @empty
        eor #TOKEN_END
        cmp #TOKEN_TAB - TOKEN_END
        bcs @assignment
        asl a
        tay
        lda handlers+1,y
        pha
        lda handlers,y
        pha
        jmp CHRGET
@assignment:
        jmp do_let
@empty: rts

        block goto_and_continue
        jsr CHRGOT
        jsr do_goto
        ; falls through

; Runs on from the colon or the end of a line at TXTPTR.
        public next_statement
        tsx
        stx statement_stack
        lda KBD
        cmp #KEY_INTERRUPT
        beq interrupt
        ld_ay TXTPTR
        cpy #>IN
        beq @direct
        st_ay OLDTEXT
@direct:
        ldy #0
        lda (TXTPTR),y
        beq next_line
        cmp #':'
        bne not_ended
; Runs on from the character after TXTPTR.
        public run_statement
        bit TRACING
        bmi trace
traced: jsr CHRGET
        jsr execute
        jmp next_statement
not_ended:
        jmp syntax_error

next_line:
        ldy #2
        lda (TXTPTR),y
        beq stop_quietly
        iny
        lda (TXTPTR),y
        sta CURLIN
        iny
        lda (TXTPTR),y
        sta CURLIN+1
        tya
        clc
        adc TXTPTR
        sta TXTPTR
        bcc run_statement
        inc TXTPTR+1
        bcs run_statement

trace:  ldx CURLIN+1
        inx
        beq traced
        lda #'#'
        jsr print_char
        jsr print_current_line
        jsr print_space
        jmp traced

; Stops if Ctrl-C has been pressed.
        public check_interrupt
        lda KBD
        cmp #KEY_INTERRUPT
        bne not_stopped
interrupt:
        sta KBDSTRB
        ldx #ERR_INTERRUPT
; Hands the code X to the ONERR line, or if there is none, stops as STOP does.
        public break_with_code
        jsr offer_error
        lda #0
        public do_stop
        sec
        bcs stop
stop_quietly:
        public do_end
        clc
stop:   bne not_stopped
        ldx CURLIN+1
        inx
        beq stopped
        ld_ay TXTPTR
        st_ay OLDTEXT
; Stops so that CONT runs on from OLDTEXT. Says so if C is set.
        public stop_at_old_text
        ld_ay CURLIN
        st_ay OLDLIN
stopped:
        ldx statement_stack
        txs
        bcs @report
        jmp warm_start
@report:
        point_ay break_text
        jmp report_and_stop
not_stopped:
        rts

        block do_cont
        bne @done
        lda OLDTEXT+1
        beq @cannot
        ldx #1
@back:  lda OLDTEXT,x
        sta TXTPTR,x
        lda OLDLIN,x
        sta CURLIN,x
        dex
        bpl @back
@done:  rts
@cannot:
        ldx #ERR_CANT_CONTINUE
        jmp error

        block do_run
        beq run_program
        jsr clear_variables
        lda #$FF                        ; so that the search starts at the first line
        sta CURLIN+1
        jmp goto_and_continue
        public run_program
        jsr rewind_and_clear
        jmp next_statement

        block do_if
        jsr evaluate
        jsr CHRGOT
        cmp #TOKEN_GOTO
        beq @condition
        lda #TOKEN_THEN
        jsr expect
@condition:
        lda FAC
        beq do_rem
        jsr CHRGOT
        bcc do_goto
        jmp execute

; Moves TXTPTR to the end of the line.
        public do_rem
        ldy #$FF
@scan:  iny
        lda (TXTPTR),y
        bne @scan
; Adds Y to TXTPTR. Keeps X.
        public advance_text
        tya
        clc
        adc TXTPTR
        sta TXTPTR
        bcc @done
        inc TXTPTR+1
@done:  rts

        public do_goto
        jsr get_line_number
; Moves TXTPTR to just before line LINNUM.
        public goto_line
        lda CURLIN
        cmp LINNUM
        lda CURLIN+1
        sbc LINNUM+1
        bcc @forward
        jsr find_line
        bcs @found
@undefined:
        ldx #ERR_UNDEFINED_STATEMENT
        jmp error
@forward:
        jsr do_rem
        ldx TXTPTR+1
        ldy TXTPTR
        iny
        bne @search
        inx
@search:
        tya
        jsr find_line_from
        bcc @undefined
@found: ldy LOWTR+1
        ldx LOWTR
        bne @same_page
        dey
@same_page:
        dex
        stx TXTPTR
        sty TXTPTR+1
        rts

; Moves TXTPTR to the end of the statement, and returns the character there in A.
        block do_data
        ldy #$FF
        ldx #':'
@mode:  stx delimiter
@scan:  iny
        lda (TXTPTR),y
        beq @end
        cmp delimiter
        beq @end
        cmp #QUOTE
        bne @scan
        txa                             ; inside quotes only the end of the line counts
        eor #':'
        tax
        bcs @mode
@end:   jsr advance_text
        jmp CHRGOT

        block do_on
        jsr get_byte
        stx count
        pha
        cmp #TOKEN_GOSUB
        beq @choose
        cmp #TOKEN_GOTO
        beq @choose
        jmp syntax_error
@choose:
        dec count
        beq @chosen
        jsr CHRGET
        jsr get_line_number
        cmp #','
        beq @choose
        pla
        rts
@chosen:
        pla
        jmp execute
