; Arrays. After the header come the sizes of the dimensions, last one first and high byte first,
; and then the elements, with the first subscript changing fastest.

.include "basic.inc"

DEFAULT_SIZE = 11

        block dim_next
        jsr expect_comma
        public do_dim
        jsr read_name
        cmp #'('
        bne @simple
        lda #$80
        jsr reference
        jmp @more
@simple:
        jsr find_named
@more:  jsr CHRGOT
        bne dim_next
        rts

; Reads the subscripts of the array VARNAM, creating it if need be. Returns the element's address
; in AY and VARPNT, and the array's in LOWTR.
        block find_element
        lda #0
; The same, or with bit 7 of A set, dimensions the array. The subscripts collect on the stack.
reference:
@subscript:
        pha                             ; bit 7 and the number of subscripts so far
        lda VARNAM
        pha
        lda VARNAM+1
        pha
        jsr CHRGET
        jsr evaluate_number
        jsr fac_to_index
        pla
        sta VARNAM+1
        pla
        sta VARNAM
        pla
        tax
        inx
        tya
        pha
        lda FAC+4
        pha
        ldy #0
        lda (TXTPTR),y
        cmp #','
        bne @last
        txa
        bne @subscript
@last:  stx dimensioning
        txa
        and #$7F
        sta count
        sty VALTYP                      ; the subscripts have changed the type
        lda VARNAM
        and #$80
        sta INTFLG
        bmi @typed
        bit VARNAM+1
        bpl @typed
        dec VALTYP
@typed: jsr expect_close
        jsr search_arrays
        bcc @exists
        jsr create_array
        bit dimensioning
        bpl @index
@drop:  pla
        pla
        dec count
        bne @drop
        rts
@exists:
        ldx #ERR_REDIMENSIONED
        bit dimensioning
        bmi @error
@index: ldy #ARRAY_HEADER-1
        lda (LOWTR),y
        cmp count
        bne @bad_subscript
        lda #0
        sta element
        sta element+1
@dimension:
        iny
        lda (LOWTR),y
        sta word+1
        iny
        lda (LOWTR),y
        sta word
        lda element
        ora element+1
        beq @add
        jsr multiply_element
@add:   pla
        tax
        cpx word
        pla
        sta target+1
        sbc word+1
        bcs @bad_subscript
        txa
        adc element
        sta element
        lda target+1
        adc element+1
        sta element+1
        dec count
        bne @dimension
        iny
        sty count
        jsr element_to_bytes
        lda element
        adc LOWTR
        sta VARPNT
        txa
        adc LOWTR+1
        sta VARPNT+1
        tay
        lda VARPNT
        rts
@bad_subscript:
        ldx #ERR_BAD_SUBSCRIPT
@error: jmp error

; Looks for the array VARNAM. If it exists, returns C clear and its address in LOWTR. If not,
; LOWTR is STREND.
        block search_arrays
        ldx ARYTAB
        lda ARYTAB+1
@array: stx LOWTR
        sta LOWTR+1
        cpx STREND
        sbc STREND+1
        bcs @done
        ldy #0
        lda (LOWTR),y
        iny
        eor VARNAM
        bne @next
        lda (LOWTR),y
        eor VARNAM+1
        beq @done
@next:  iny
        txa
        adc (LOWTR),y
        tax
        iny
        lda (LOWTR),y
        adc LOWTR+1
        bcc @array
@done:  rts

; Makes the array VARNAM at LOWTR, full of zeros, for the subscripts under the return address.
        block create_array
        ldy #1
        sty element
        dey
        sty element+1
        ldy #ARRAY_HEADER
        jsr first_size
@multiply:
        jsr multiply_element
        jsr next_size
        bcc @multiply
        lda count
        pha
        dey
        dey
        sty count
        jsr element_to_bytes
        pla
        sta count
        stx element+1
        ld_ay element
        jsr grow
        ldx element+1                   ; zeros, from the top down
        txa
        clc
        adc LOWTR+1
        sta word+1
        lda #0
        ldy element
        beq @page
@zero:  dey
        sta (word),y
        bne @zero
@page:  dec word+1
        dex
        cpx #$FF
        bne @zero
        jsr write_name
        iny
        lda element
        sta (LOWTR),y
        iny
        lda element+1
        sta (LOWTR),y
        iny
        lda count
        sta (LOWTR),y
        iny
        jsr first_size
@size:  dey
        dey
        lda word+1
        sta (LOWTR),y
        iny
        lda word
        sta (LOWTR),y
        iny
        jsr next_size
        bcc @size
        rts

; These step through the sizes of the new array's dimensions, putting each in word and adding 2 to
; Y, which starts at ARRAY_HEADER. C is set after the last.
        block first_size
        tsx
        stx INDEX
        lda count
        sta INDEX+1
next_size:
        iny
        iny
        sec
        dec INDEX+1
        bmi @done
        ldx INDEX
        inc INDEX
        inc INDEX
        lda #0
        sta word+1
        lda #DEFAULT_SIZE
        bit dimensioning
        bpl @sized
        lda STACK+6,x                   ; above two return addresses
        sta word+1
        lda STACK+5,x
        adc #0
        bcc @sized
        inc word+1
@sized: sta word
        clc
@done:  rts

; Multiplies element by word. Keeps Y and word.
        block multiply_element
        lda word
        sta target
        lda word+1
        sta target+1
        lda #0
        sta product
        sta product+1
@bit:   lsr element+1
        ror element
        bcc @double
        clc
        lda product
        adc target
        sta product
        lda product+1
        adc target+1
        sta product+1
        bcs too_large
@double:
        lda element
        ora element+1
        beq @done
        asl target
        rol target+1
        bcc @bit
        bcs too_large
@done:  lda product
        sta element
        lda product+1
        sta element+1
        rts

; Works out the bytes taken by a header of count bytes and by element elements of VARNAM's type.
; Returns the low byte in element and the high one in X, with C clear.
element_to_bytes:
        lda element
        ldx element+1
        asl element
        rol element+1
        bcs too_large
        bit VARNAM
        bmi @integer                    ; twice
        bit VARNAM+1
        bmi @add                        ; three times
        asl element                     ; five times
        rol element+1
        bcs too_large
@add:   adc element
        sta element
        txa
        adc element+1
        sta element+1
        bcs too_large
@integer:
        ldx element+1
        lda element
        adc count
        sta element
        bcc @done
        clc
        inx
        beq too_large
@done:  rts
too_large:
        jmp out_of_memory
