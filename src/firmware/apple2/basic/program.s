; The program's lines: finding, storing, deleting and listing them.

.include "basic.inc"

LIST_WRAP_COLUMN = 33
LIST_INDENT      = 5

; Reads a line number into LINNUM (0 if there is none), given A and the flags from CHRGET or
; CHRGOT, and returns them for the next character.
        block get_line_number
        jsr read_digits
        bcc @too_large
        ldx word
        stx LINNUM
        ldx word+1
        stx LINNUM+1
        jmp CHRGOT
@too_large:
        jmp syntax_error

; Points LOWTR at the first line numbered LINNUM or more, or at the end of the program. C is set if
; that is line LINNUM. find_line_from starts at the line whose address is A (low) and X.
        block find_line
        lda TXTTAB
        ldx TXTTAB+1
        public find_line_from
@line:  sta LOWTR
        stx LOWTR+1
        ldy #1
        lda (LOWTR),y
        beq @missing
        tax
        ldy #3
        lda (LOWTR),y
        cmp LINNUM+1
        bne @decided
        dey
        lda (LOWTR),y
        cmp LINNUM
        beq @done
@decided:
        ldy #0
        lda (LOWTR),y
        bcc @line
@missing:
        clc
@done:  rts

; Stores the numbered line that is in IN, in place of any with its number. Does not return.
        block edit_line
        jsr get_line_number
        jsr tokenise
        jsr find_line
        jsr delete_through
        jsr clear_variables
        lda count
        beq relink
        clc
        adc #LINE_HEADER+1
        jsr open_gap
        ldy #1
        tya
        sta (LOWTR),y                   ; any link will do that does not end the program
        iny
        lda LINNUM
        sta (LOWTR),y
        iny
        lda LINNUM+1
        sta (LOWTR),y
@copy:  iny
        lda IN-LINE_HEADER,y
        sta (LOWTR),y
        bne @copy
        ld_ay STREND
        st_ay VARTAB
        ; falls through

; Mends the links, forgets all variables and goes to the prompt.
        public relink
        jsr link_lines
        jsr rewind_and_clear
        jmp warm_start

; Works out every link again, and ends the program at VARTAB: machine code may follow its lines.
        block link_lines
        lda TXTTAB
        ldx TXTTAB+1
@line:  sta INDEX
        stx INDEX+1
        ldy #1
        lda (INDEX),y
        beq @end
        ldy #LINE_HEADER
@scan:  iny
        lda (INDEX),y
        bne @scan
        tya
        sec
        adc INDEX
        bcc @link
        inx
@link:  pha
        txa
        ldy #1
        sta (INDEX),y
        dey
        pla
        sta (INDEX),y
        jmp @line
@end:   ld_ay VARTAB
        st_ay PRGEND
        rts

; Removes the lines from LOWTR up to and including number LINNUM, leaving the links wrong. Sets
; VARTAB to the new end of the program, and keeps LOWTR.
        block delete_through
        lda LOWTR
        ldx LOWTR+1
        sta target
        stx target+1
        pha
        txa
        pha
        lda LOWTR
        jsr find_line_from
        bcc @move
        ldy #0                          ; that line goes too
        lda (LOWTR),y
        sta LOWTR
        stx LOWTR+1
@move:  ldy #0
@byte:  lda LOWTR
        cmp PRGEND
        lda LOWTR+1
        sbc PRGEND+1
        bcs @moved
        lda (LOWTR),y
        sta (target),y
        inc target
        bne @same_page
        inc target+1
@same_page:
        inc LOWTR
        bne @byte
        inc LOWTR+1
        bne @byte
@moved: pla
        sta LOWTR+1
        pla
        sta LOWTR
        ld_ay target
        st_ay VARTAB
        rts

        block do_del
        bcs @syntax
        jsr get_line_number
        jsr find_line
        jsr expect_comma
        jsr get_line_number
        jsr delete_through
        jmp relink
@syntax:
        jmp syntax_error

        block do_list
        jsr get_line_number
        jsr find_line
        jsr CHRGOT
        beq @range_read
        cmp #TOKEN_MINUS
        beq @last
        cmp #','
        bne @done
@last:  jsr CHRGET
        jsr get_line_number
@range_read:
        lda LINNUM
        ora LINNUM+1
        bne @line
        dec LINNUM
        dec LINNUM+1
@line:  ldy #1
        lda (LOWTR),y
        beq @end
        jsr check_interrupt
        jsr print_return
        ldy #2
        lda LINNUM
        cmp (LOWTR),y
        iny
        lda LINNUM+1
        sbc (LOWTR),y
        bcc @end
        jsr list_line
        ldy #1
        lda (LOWTR),y
        tax
        dey
        lda (LOWTR),y
        sta LOWTR
        stx LOWTR+1
        jmp @line
@end:   jmp print_return
@done:  rts

; Prints the line at LOWTR.
        block list_line
        ldy #2
        lda (LOWTR),y
        tax
        iny
        lda (LOWTR),y
        jsr print_unsigned
        ldy #LINE_HEADER-1
@space: lda #' '
@char:  jsr print_char
        lda CH
        cmp #LIST_WRAP_COLUMN
        bcc @next
        jsr print_return
        lda #LIST_INDENT
        sta CH
@next:  iny
        lda (LOWTR),y
        bmi @token
        bne @char
        rts
@token: sty count
        tax
        jsr print_space
        jsr first_keyword
@find:  dex
        bpl @letter
        jsr next_keyword
        jmp @find
@letter:
        lda (INDEX),y
        pha
        jsr print_char
        iny
        pla
        bpl @letter
        ldy count
        bne @space
