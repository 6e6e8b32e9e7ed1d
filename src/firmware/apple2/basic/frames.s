; FOR, NEXT, GOSUB, RETURN and POP. Loops and subroutines under way are frames on the stack.

.include "basic.inc"

.struct Frame
        token   .byte                   ; TOKEN_FOR or TOKEN_GOSUB
        text    .addr                   ; where to go on
        line    .word
.endstruct

.struct Loop
        frame   .tag Frame
        counter .addr
        step    .res ::FLOAT_SIZE
        limit   .res ::FLOAT_SIZE
.endstruct

TOP = STACK + 1                         ; TOP,X is what was pushed last when S = X

; Searches the loops since the last GOSUB for the one that counts with FORPNT. If it is there,
; returns Z set and in X the stack pointer that has it on top. If not, X has all loops dropped and
; A is the token of the frame that comes next.
        block find_loop
        ldx statement_stack
@frame: lda TOP+Frame::token,x
        cmp #TOKEN_FOR
        bne @done
        lda TOP+Loop::counter,x
        cmp FORPNT
        bne @older
        lda TOP+Loop::counter+1,x
        cmp FORPNT+1
        beq @done
@older: txa
        clc
        adc #.sizeof(Loop)
        tax
        bcc @frame
@done:  rts

        block do_for
        jsr find_simple_variable
        jsr assign_expression
        jsr find_loop
        bne @new
        txa                             ; starting a loop again ends it, and those inside it
        adc #.sizeof(Loop) - 1
        sta statement_stack
@new:   lda statement_stack
        sec
        sbc #.sizeof(Loop) - .sizeof(Frame)
        tax
        txs
        ld_ay FORPNT
        sta TOP+Loop::counter-.sizeof(Frame),x
        tya
        sta TOP+Loop::counter-.sizeof(Frame)+1,x
        lda #TOKEN_TO
        jsr expect
        jsr check_number
        jsr evaluate_number
        lda #Loop::limit
        jsr store_in_new_loop
        jsr float_one
        jsr CHRGOT
        cmp #TOKEN_STEP
        bne @step
        jsr CHRGET
        jsr evaluate_number
@step:  lda #Loop::step
        jsr store_in_new_loop
        ldx #TOKEN_FOR
        bne push_frame

        public do_gosub
        pla
        pla
        jsr check_stack
        ldx #TOKEN_GOSUB
push_frame:
        lda CURLIN+1
        pha
        lda CURLIN
        pha
        lda TXTPTR+1
        pha
        lda TXTPTR
        pha
        txa
        pha
        cpx #TOKEN_FOR
        beq @loop
        jmp goto_and_continue
@loop:  jmp next_statement

; Stores FAC at offset A of the loop that FOR is building below statement_stack.
store_in_new_loop:
        clc
        adc #<(1 - .sizeof(Loop))
        clc
        adc statement_stack
        tax
        ldy #>STACK
        jmp store_fac

        block do_next
        bne @named
        ldx statement_stack
        lda TOP+Frame::token,x
        cmp #TOKEN_FOR
        beq @step
@no_loop:
        ldx #ERR_NEXT_WITHOUT_FOR
        jmp error
@named: jsr find_variable
        st_ay FORPNT
        jsr find_loop
        bne @no_loop
@step:  txs
        stx statement_stack
        txa
        adc #Loop::step                 ; C is set, which makes up for TOP
        ldy #>STACK
        jsr load_fac
        lda TOP+Loop::counter,x
        ldy TOP+Loop::counter+1,x
        st_ay FORPNT
        ldx FAC                         ; the loop ends when the comparison gives the step's sign
        beq @direction
        ldx #1
        bit FAC_SIGN
        bpl @direction
        ldx #$FF
@direction:
        stx relation
        jsr add_memory
        jsr store_at_forpnt
        tsx
        txa
        sec
        adc #Loop::limit
        ldy #>STACK
        jsr compare_memory
        tsx
        cmp relation
        beq @finished
        jsr return_to_frame
        jmp next_statement
@finished:
        txa
        adc #.sizeof(Loop) - 1
        tax
        txs
        stx statement_stack
        jsr CHRGOT
        cmp #','
        bne @continue
        jsr CHRGET
        jmp @named
@continue:
        jmp next_statement

; Sets TXTPTR and CURLIN from the frame on top of stack X.
        block return_to_frame
        lda TOP+Frame::text,x
        sta TXTPTR
        lda TOP+Frame::text+1,x
        sta TXTPTR+1
        lda TOP+Frame::line,x
        sta CURLIN
        lda TOP+Frame::line+1,x
        sta CURLIN+1
        rts

        block do_pop
        clc
        bcc leave_subroutine
        public do_return
        sec
leave_subroutine:
        bne @done
        ror count
        lda #$FF                        ; no loop counts with this
        sta FORPNT+1
        jsr find_loop
        cmp #TOKEN_GOSUB
        bne @no_gosub
        bit count
        bpl @drop
        jsr return_to_frame
@drop:  txa
        adc #.sizeof(Frame) - 1
        tax
        txs
        jsr do_data
        jmp next_statement
@no_gosub:
        ldx #ERR_RETURN_WITHOUT_GOSUB
        jmp error
@done:  rts

; Raises an error if the stack is nearly full. Keeps A and Y.
        block check_stack
        tsx
        cpx #STACK_MARGIN
        bcc @full
        rts
@full:  jmp out_of_memory
