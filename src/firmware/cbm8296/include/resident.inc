; For a chip that must go on running while it is hidden, and so keeps some code in RAM.

.import __RESIDENT_LOAD__, __RESIDENT_RUN__, __RESIDENT_SIZE__

; Copies the RESIDENT segment, of up to 256 bytes, from the chip to its place. Keeps Y.
.macro install_resident
    .local next
        ldx #0
next:   lda __RESIDENT_LOAD__,x
        sta __RESIDENT_RUN__,x
        inx
        cpx #<__RESIDENT_SIZE__
        bne next
.endmacro
