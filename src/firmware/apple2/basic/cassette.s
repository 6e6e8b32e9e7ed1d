; SAVE, LOAD, STORE, RECALL and SHLOAD. Each uses a short record with a length, then a long one.

.include "basic.inc"

header      = LINNUM                    ; the length, then one more byte
header_lock = header+2                  ; that byte is TEMPPT, which the caller puts back

; Sets the Monitor's range to the header.
        block select_header
        ldx #header_lock
; The same for a header that ends at X.
select_header_to:
        point_ay header
        st_ay A1L
        stx A2L
        sty A2H
        rts

; Sets the Monitor's range to run from AY to the header's length beyond it.
        block select_body
        st_ay A1L
        clc
        adc header
        sta A2L
        tya
        adc header+1
        sta A2H
        rts

        block do_save
        ld_ay PRGEND
        sec
        sbc TXTTAB
        tax
        tya
        sbc TXTTAB+1
        stx header
        sta header+1
        jsr select_header
        jsr WRITE
        ld_ay TXTTAB
        jsr select_body
        jmp WRITE

        block do_load
        jsr select_header
        jsr READ
        ld_ay TXTTAB
        jsr select_body
        ld_ay A2L
        st_ay VARTAB
        lda header_lock
        sta LOCK
        jsr READ
        jsr link_lines
        bit LOCK
        bmi @run
        jmp relink
@run:   jmp run_program

; Reads the name of an array, and points LOWTR at it. header gets the offset of its last byte.
        block get_whole_array
        jsr read_name
        jsr search_arrays
        bcs @missing
        ldy #2
        lda (LOWTR),y
        sbc #0                          ; C is clear
        sta header
        iny
        lda (LOWTR),y
        sbc #0
        sta header+1
        rts
@missing:
        ldx #ERR_OUT_OF_DATA
        jmp error

; Sets the Monitor's range to the elements of the array at LOWTR, up to the offset in header.
        block select_elements
        ld_ay LOWTR
        jsr select_body
        ldy #ARRAY_HEADER-1
        lda (LOWTR),y
        asl a
        adc #ARRAY_HEADER
        adc A1L
        sta A1L
        bcc @done
        inc A1H
@done:  rts

        block do_store
        jsr get_whole_array
        jsr select_header
        jsr WRITE
        jsr select_elements
        jmp WRITE

        block do_recall
        jsr get_whole_array
        jsr select_header
        jsr READ
        lda #TEMPST
        sta TEMPPT
        ldy #2
        clc                             ; the array's size must be more than the offset
        lda (LOWTR),y
        sbc header
        iny
        lda (LOWTR),y
        sbc header+1
        bcc @too_small
        jsr select_elements
        jmp READ
@too_small:
        jmp out_of_memory

; The shape table goes just under HIMEM, which is lowered to protect it.
        block do_shload
        ldx #header+1
        jsr select_header_to
        jsr READ
        clc                             ; the length is one less than the number of bytes
        lda MEMSIZ
        sbc header
        tax
        lda MEMSIZ+1
        sbc header+1
        tay
        bcc @full
        cpx STREND
        sbc STREND+1
        bcc @full
        txa
        st_ay MEMSIZ
        st_ay FRETOP
        st_ay SHAPE_TABLE
        jsr select_body
        jmp READ
@full:  jmp out_of_memory
