; String values: making, releasing, assigning, joining and comparing them.
;
; A string's text is in the program or in the heap, from FRETOP to MEMSIZ. Each piece of the heap
; has one descriptor: a variable's, or a temporary one in TEMPST. Whoever uses up a value releases
; it, newest first.

.include "basic.inc"

; Takes A bytes from the heap, and keeps A, also in new_length. Their address is in FRETOP, FRESPC,
; and X (low) and Y. Collecting garbage may move any other text in the heap.
        block allocate
        sta new_length
        jsr @try
        bcc @collect
        sbc reserve_pages
        bcs @take
@collect:
        jsr collect_garbage
        jsr @try
        bcc @full
@take:  stx FRETOP
        sty FRETOP+1
        stx FRESPC
        sty FRESPC+1
        lda new_length
        rts
@full:  jmp out_of_memory
; Returns the new FRETOP in X and Y. If that is not below STREND, sets C, with the free pages in A.
@try:   lda FRETOP
        ldy FRETOP+1
        sec
        sbc new_length
        tax
        bcs @compare
        dey
@compare:
        cpx STREND
        tya
        sbc STREND+1
        rts

; Reads a string in quotes; the closing one may be missing.
        block read_quoted_string
        ldy #1
        jsr advance_text
        lda #QUOTE
        tax
        jsr read_string
        ldy #0
        lda (TXTPTR),y
        beq @done
        jmp CHRGET
@done:  rts

; Makes the value a string of the text up to the end of the line or the character in A or X.
        block read_string
        sta delimiter
        stx delimiter2
        ldy #$FF
@scan:  iny
        lda (TXTPTR),y
        beq @end
        cmp delimiter
        beq @end
        cmp delimiter2
        bne @scan
@end:   sty new_string
        lda TXTPTR
        sta new_string+1
        ldx TXTPTR+1
        stx new_string+2
        jsr advance_text
        cpx #>IN
        bne push_string
; Makes the value a copy in the heap of the text that new_string describes.
        public copy_new_string
        lda new_string
        jsr allocate
        point_ay new_string
        jsr look_at_string
; Copies X bytes from INDEX to the start of the text just allocated, and makes that the value.
        public fill_allocated
        lda #0
        jsr copy_text
; Makes the text just allocated the value.
        public push_allocated
        lda new_length
        sta new_string
        ld_ay FRESPC
        st_ay new_string+1
; Makes new_string the value, as a temporary.
push_string:
        ldx TEMPPT
        cpx #TEMPST_END
        bcs @too_complex
        stx FAC_STRING
    .repeat DESCRIPTOR_SIZE, i
        lda new_string+i
        sta 0,x
        inx
    .endrepeat
        ldy #0
        stx TEMPPT
        sty FAC_STRING+1
        sty FAC_GUARD
        dey
        sty VALTYP
        rts
@too_complex:
        ldx #ERR_TOO_COMPLEX
        jmp error

; Copies X bytes from INDEX to offset A of the text just allocated.
        block copy_text
        clc
        adc FRESPC
        sta target
        lda FRESPC+1
        adc #0
        sta target+1
; Copies X bytes from INDEX to target, which may overlap them from below. Returns their number in Y.
        public copy_bytes
        ldy #0
        txa
        beq @done
@byte:  lda (INDEX),y
        sta (target),y
        iny
        dex
        bne @byte
@done:  rts

; Releases the value, which must be a string. Its text can be read until the next allocation.
; Returns the text's address in INDEX and its length in A and X, with Z set if it is empty.
        block release_value
        jsr check_string
        ld_ay FAC_STRING
; The same for the descriptor at AY.
        public release_string
        cpy #0
        bne look_at_string
        sta TEMPPT
        jsr look_at_string
        ldy INDEX                       ; the newest text goes straight back to free memory
        cpy FRETOP
        bne @done
        ldy INDEX+1
        cpy FRETOP+1
        bne @done
        clc
        adc FRETOP
        sta FRETOP
        bcc @done
        inc FRETOP+1
@done:  txa
        rts

; Returns the same about the descriptor at AY, without releasing it.
        public look_at_string
        st_ay word
; The same for the descriptor at word.
        public look_at_word
        ldy #2
        lda (word),y
        sta INDEX+1
        dey
        lda (word),y
        sta INDEX
        dey
        lda (word),y
        tax
        rts

; Assigns the value to the string variable at FORPNT.
        block assign_string
        ld_ay FAC_STRING
        beq @temporary
        jsr look_at_string
        ldy INDEX
        cpy FRETOP
        lda INDEX+1
        sbc FRETOP+1
        bcc @store                      ; text in the program can be shared
        txa
        jsr allocate
        jsr release_value
        jsr fill_allocated
        lda FAC_STRING
@temporary:
        sta TEMPPT
@store: ldy #DESCRIPTOR_SIZE-1
@copy:  lda (FAC_STRING),y
        sta (FORPNT),y
        dey
        bpl @copy
        rts

; Joins the strings in ARG and FAC.
        block concatenate
        ldy #0
        lda (ARG_STRING),y
        pha
        clc
        adc (FAC_STRING),y
        bcs @too_long
        jsr allocate
        jsr release_value
        pla
        jsr copy_text
        ld_ay ARG_STRING
        jsr release_string
        jmp fill_allocated
@too_long:
        ldx #ERR_STRING_TOO_LONG
        jmp error

; Releases the strings in ARG and FAC. Returns 1 in A if FAC's is greater, 0 if equal, else -1.
        block compare_strings
        jsr release_value
        sta count
        ld_ay INDEX
        st_ay target
        ld_ay ARG_STRING
        jsr release_string
        stx new_length
        ldy #$FF
@next:  iny
        cpy count
        beq @shorter_ended
        cpy new_length
        beq @shorter_ended
        lda (target),y
        cmp (INDEX),y
        beq @next
        bne @differ
@shorter_ended:
        lda count
        sec
        sbc new_length
        beq @done
@differ:
        lda #1
        bcs @done
        lda #$FF
@done:  rts
