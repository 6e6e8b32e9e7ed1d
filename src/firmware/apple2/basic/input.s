; INPUT, GET and READ. They share one loop, which swaps TXTPTR between the list of variables and
; the items. INPTR rests on the comma before the next item, or where the items have run out.

.include "basic.inc"

; input_kind, made for BIT
FROM_LINE = $00
FROM_KEY  = $40
FROM_DATA = $80

        block reenter_text
        .byte "?REENTER", RETURN, 0
        block extra_text
        .byte "?EXTRA IGNORED", RETURN, 0

        block do_input
        cmp #QUOTE
        bne @ask
        jsr read_quoted_string
        lda #';'
        jsr expect
        jsr print_string
        jmp @read
@ask:   jsr print_question_mark
@read:  jsr refuse_direct
        jsr read_answer
        ldx #FROM_LINE
        beq read_items

        public do_get
        jsr refuse_direct
        point_ay zeros
        ldx #FROM_KEY
        bne read_items

        public do_read
        ld_ay DATPTR
        ldx #FROM_DATA
read_items:
        st_ay INPTR
        stx input_kind
@variable:
        jsr find_variable
        st_ay FORPNT
        jsr swap_text
        bit input_kind
        bvs @refill
        jsr CHRGOT
        bne @item
@refill:
        jsr more_items
@item:  lda IN                          ; an empty line is no number
        ora input_kind
        ora VALTYP
        beq bad_item
        jsr read_item
        jsr CHRGOT
        beq @taken
        cmp #','
        bne bad_item
@taken: jsr swap_text
        beq @finished
        jsr expect_comma
        jmp @variable
@finished:
        ld_ay INPTR
        bit input_kind
        bpl @typed
        st_ay DATPTR
@done:  rts
@typed: ldy #0
        lda (INPTR),y
        beq @done
        point_ay extra_text
        jmp print_text

bad_item:
        bit input_kind
        bmi @data
        ldy #$FF                        ; GET's error names no line
        bvs @syntax
        ldx #ERR_BAD_RESPONSE
        jsr offer_error
        point_ay reenter_text
        jsr print_text
        ld_ay OLDTEXT
        st_ay TXTPTR
        rts
@data:  ld_ay DATLIN
@syntax:
        st_ay CURLIN
        jmp syntax_error

; Exchanges TXTPTR and INPTR, and returns as CHRGOT does.
        block swap_text
        ld_ay TXTPTR
        ldx INPTR
        stx TXTPTR
        ldx INPTR+1
        stx TXTPTR+1
        st_ay INPTR
        jmp CHRGOT

; Assigns the item after TXTPTR to the variable that was just found, at FORPNT.
        block read_item
        lda INTFLG
        pha
        bit VALTYP
        bmi @string
        jsr CHRGET
        jsr read_number
        jmp @assign
@string:
        bit input_kind
        bvc @field
        ldy #1                          ; any key is a character
        jsr advance_text
        lda #0
        tax
        beq @take
@field: jsr CHRGET
        cmp #QUOTE
        bne @bare
        jsr read_quoted_string
        jmp @assign
@bare:  lda #':'
        ldx #','
@take:  jsr read_string
@assign:
        pla
        jmp assign

; Reads a line for INPUT, and returns as read_line does. One that starts with Ctrl-C stops the
; program.
        block read_answer
        ldx #PROMPT_NONE
        jsr read_line
        ldx IN
        cpx #KEY_INTERRUPT & $7F
        beq @interrupt
        rts
@interrupt:
        ldx #ERR_INTERRUPT
        jsr offer_error
        sec
        jmp stop_at_old_text

; Points TXTPTR before more items: a key, another line, or the next DATA statement.
        block more_items
        bit input_kind
        bmi @data
        bvc @line
        jsr RDKEY
        sta IN
        ldx #1
        jsr finish_line
        bne @point
@line:  jsr print_question_mark
        jsr print_question_mark
        jsr read_answer
@point: st_ay TXTPTR
        rts
@skip:  jsr do_data
@data:  tax                             ; a colon, or the zero that ends a line
        bne @statement
        ldy #2
        lda (TXTPTR),y
        beq @out_of_data
        iny
        lda (TXTPTR),y
        sta DATLIN
        iny
        lda (TXTPTR),y
        sta DATLIN+1
        jsr advance_text
@statement:
        jsr CHRGET
        cmp #TOKEN_DATA
        bne @skip
        rts
@out_of_data:
        ldx #ERR_OUT_OF_DATA
        jmp error
