; Making room above the program, the variables and the arrays.

.include "basic.inc"

; Opens a gap of A bytes at LOWTR by moving up everything from there to STREND. Keeps LOWTR.
        block open_gap
        pha
        ldy #0
        jsr grow
        pla
        clc
        adc LOWTR
        sta target
        lda LOWTR+1
        sta INDEX+1
        adc #0
        sta target+1
        lda LOWTR
        sta INDEX
        ld_ay word
        ; falls through

; Copies the bytes from INDEX up to AY to target, which is higher; the two may overlap.
        public move_up
        sec
        sbc INDEX
        pha
        tya
        sbc INDEX+1
        tax
        clc
        adc INDEX+1
        sta INDEX+1
        txa
        adc target+1
        sta target+1
        pla
        tay
        bne @next
        beq @page
@byte:  lda (INDEX),y
        sta (target),y
@next:  dey
        bne @byte
        lda (INDEX),y
        sta (target),y
@page:  dec INDEX+1
        dec target+1
        dex
        cpx #$FF
        bne @next
        rts

; Raises STREND by AY bytes, collecting garbage if need be. Returns its old value in word.
        block grow
        clc
        adc STREND
        pha
        tya
        adc STREND+1
        bcs @full
        pha
        cmp FRETOP+1
        bcc @fits
        jsr collect_garbage
@fits:  ld_ay STREND
        st_ay word
        pla
        tay
        pla
        tax
        cpx FRETOP
        tya
        sbc FRETOP+1
        bcs @full
        stx STREND
        sty STREND+1
        rts
@full:  jmp out_of_memory
