; Turns typed text into tokens.

.include "basic.inc"

LONGEST_LINE = 239

; Reads a line into IN after the prompt X: seven-bit characters, then a zero. Returns in AY the
; address before it, where there is a comma for INPUT to step over.
        block read_line
        stx PROMPT
        jsr GETLN
        inx
@cut:   dex
        cpx #LONGEST_LINE+1
        bcs @cut
; The same for X characters that are in IN already.
        public finish_line
        lda #0
@strip: sta IN,x
        dex
        cpx #$FF
        beq @done
        lda IN,x
        and #$7F
        bpl @strip
@done:  lda #','
        sta IN-1
        point_ay IN-1
        rts

; Tokenises the text, which is in IN, to the start of IN, and points TXTPTR before it. Returns the
; length in Y and count, without the final zero.
        block tokenise
        ldx TXTPTR
        ldy #0
        sty in_data
        beq @look
@put:   sta IN,y
        iny
@next:  inx
@look:  lda IN,x
        beq @end
        cmp #QUOTE
        beq @verbatim
        cmp #':'
        bne @in_statement
        lsr in_data
@in_statement:
        bit in_data
        bmi @put
        cmp #' '
        beq @next
        cmp #'?'
        bne @word
        lda #TOKEN_PRINT
        bne @put
@word:  cmp #'0'
        bcc @match
        cmp #'<'                        ; digits, colon and semicolon start no keyword
        bcc @put
@match: sty count
        jsr match_keyword
        ldy count
        cmp #TOKEN_DATA
        bne @not_data
        ror in_data
@not_data:
        cmp #TOKEN_REM
        bne @put
@verbatim:                              ; up to the same character; a REM token never comes again
        sta delimiter
@copy:  sta IN,y
        iny
        inx
        lda IN,x
        beq @end
        cmp delimiter
        bne @copy
        beq @put
@end:   sty count
        sta IN,y
        sta IN+2,y                      ; an empty link, so that a direct line ends like a program
        dec TXTPTR+1
        lda #<(IN-1)
        sta TXTPTR
        rts

; Looks for the first keyword that IN,X starts with; spaces inside it do not count. Returns its
; token, or else the character, in A, with X on the last character used.
        block match_keyword
        stx word
        jsr first_keyword
        sty word+1                      ; the token, less TOKEN_END
@letter:
        lda IN,x
        inx
        cmp #' '
        beq @letter
        eor (INDEX),y
        iny
        asl a
        bne @mismatch
        bcc @letter
        lda word+1
        ora #TOKEN_END
        cmp #TOKEN_AT
        bne @found
        ldy IN,x                        ; ATN and A TO win over AT
        cpy #'N'
        beq @mismatch
        cpy #'O'
        beq @mismatch
@found: dex
        rts
@mismatch:
        inc word+1
        jsr next_keyword
        ldx word
        lda (INDEX),y
        bne @letter
        lda IN,x
        rts

; These two point INDEX at a keyword and return with Y = 0. They keep X.
        block first_keyword
        point_ay keywords
        st_ay INDEX
        ldy #0
        rts

        block next_keyword
        ldy #$FF
@letter:
        iny
        lda (INDEX),y
        bpl @letter
        tya
        ldy #0
        sec
        adc INDEX
        sta INDEX
        bcc @done
        inc INDEX+1
@done:  rts
