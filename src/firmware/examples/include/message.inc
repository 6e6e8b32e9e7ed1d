; Prints the message at A (low) and Y (high), up to its zero. Keeps X.
.proc print_message
        sta message
        sty message + 1
        ldy #0
next:   lda (message),y
        beq done
        ora #$80
        jsr COUT
        increment_word message
        jmp next
done:   rts
.endproc
