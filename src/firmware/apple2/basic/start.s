; The cold start, the prompt, and the statements that forget things: NEW, CLEAR, HIMEM: and LOMEM:.

.include "basic.inc"

; Copied to CHRGET. The operand of the load is TXTPTR.
        block chrget_image
@next:  inc TXTPTR
        bne @load
        inc TXTPTR+1
@load:  lda a:0
        cmp #':'
        bcs @done
        cmp #' '
        beq @next
        eor #'0'                        ; turns the digits, and nothing else, into 0-9
        cmp #10
        eor #'0'
@done:  rts
        .assert @load - @next = CHRGOT - CHRGET && * - @next = RNDSEED - CHRGET, error
        .byte $80, $52, $4F, $4D, $2B   ; RNDSEED: anything but zeros
CHRGET_IMAGE_SIZE = * - chrget_image

        block vector_image
        jmp entry_RESTART
        jmp entry_STROUT
VECTOR_IMAGE_SIZE = * - vector_image

        block cold_start
        ldx #CHRGET_IMAGE_SIZE
@chrget:
        lda chrget_image-1,x
        sta CHRGET-1,x
        dex
        bne @chrget
        stx TRACING
        stx FLASH_BIT
        stx PROGRAM_START-1
        stx MEMSIZ
        dex
        txs
        stx CURLIN+1                    ; DOS looks at this before the first line is read
        ldx #VECTOR_IMAGE_SIZE-1
@vector:
        lda vector_image,x
        sta WARM_VECTOR,x
        dex
        bpl @vector
        lda #OP_JMP
        sta USR_VECTOR
        point_ay entry_IQERR
        st_ay USR_VECTOR+1
        point_ay PROGRAM_START
        st_ay TXTTAB
        .assert <PROGRAM_START = 1, error
        sta SPEED
        lda #>KBD                       ; all 48K are there
        sta MEMSIZ+1
        jsr do_normal
        jsr print_return
        clc
        jsr erase_program
        ; falls through

; Shows the prompt, then stores or runs the line that is typed. The stack is left as it is, so
; that CONT finds its loops and subroutines.
        public warm_start
        jsr print_return
        ldx #']'|$80
        jsr read_line
        lsr ERRFLG
        st_ay TXTPTR
        jsr CHRGET
        tay
        beq warm_start
        ldy #$FF
        sty CURLIN+1
        bit LOCK
        bmi @locked
        bcs @direct
        jmp edit_line
@locked:
        jmp run_program
@direct:
        jsr tokenise
        jmp run_statement

        block do_new
        bne keep_variables
; Empties the program. With C set, as it is for NEW, a spare byte is left after it: FRE(0) shows that.
        public erase_program
        lda #0
        sta LOCK
        tay
        sta (TXTTAB),y
        iny
        sta (TXTTAB),y
        ld_ay TXTTAB
        adc #2
        bcc @end
        iny
@end:   st_ay PRGEND
        st_ay VARTAB
        ; falls through

; Forgets all variables and points TXTPTR before the first line. Like reset_stack, it keeps only
; its own return address.
        public rewind_and_clear
        jsr before_program
        st_ay TXTPTR
        lda #0
        public do_clear
        bne keep_variables
        public clear_variables
        ldx #1
@empty: lda VARTAB,x
        sta ARYTAB,x
        sta STREND,x
        lda MEMSIZ,x
        sta FRETOP,x
        dex
        bpl @empty
        jsr set_reserve
        jsr do_restore
        ; falls through

; Drops everything on the stack but the return address, and makes CONT impossible.
        public reset_stack
        pla
        tay
        pla
        ldx #$FE
        txs
        stx statement_stack
        stx STACK+$FF                   ; no frame starts with this
        pha
        tya
        pha
        lda #TEMPST
        sta TEMPPT
        lda #0
        sta OLDTEXT+1
keep_variables:
        rts

        block do_restore
        jsr before_program
        st_ay DATPTR
        rts

; Returns in AY the address of the zero byte before the first line.
        block before_program
        ldy TXTTAB+1
        ldx TXTTAB
        bne @same_page
        dey
@same_page:
        dex
        txa
        rts

        block do_himem
        jsr get_address
        cmp STREND
        tya
        sbc STREND+1
        bcc no_room
        lda LINNUM
        st_ay MEMSIZ
        st_ay FRETOP
        rts

        public do_lomem
        jsr get_address
        cmp MEMSIZ
        tya
        sbc MEMSIZ+1
        bcs no_room
        lda LINNUM
        cmp VARTAB
        tya
        sbc VARTAB+1
        bcc no_room
        lda LINNUM
        st_ay VARTAB
        jmp clear_variables
no_room:
        jmp out_of_memory
