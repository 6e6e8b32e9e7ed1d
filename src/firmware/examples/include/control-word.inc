; Returns the control word in A, and in X its index, $n0. Keeps Y.
.proc read_control
        ldx MSLOT
        lda CARD_SLOT16,x
        tax
        lda CONTROL,x
        rts
.endproc
