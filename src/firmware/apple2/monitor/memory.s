; Walking through the range from A1 to A2: copying, comparing and showing it.

.include "common.inc"

.export dump_range, dump_rest_of_line
.import print_a1, print_space

BYTES_IN_LINE   = 8

fixed NXTA4

; Adds 1 to A4, then does NXTA1. Keeps X, Y.
        entry NXTA4
        inc A4L
        bne NXTA1
        inc A4H

; Adds 1 to A1. Out: carry set if it had already reached A2. Keeps X, Y.
        entry NXTA1
        lda A1H
        cmp A2H
        bne :+
        lda A1L
        cmp A2L
:       inc A1L
        bne :+
        inc A1H
:       rts

fixed MOVE

; Copies the range to A4, lowest byte first. In: Y = 0. Keeps X, Y.
        entry MOVE
        lda (A1L),y
        sta (A4L),y
        jsr NXTA4
        bcc MOVE
        rts

; Compares the range with the bytes at A4, printing differences as "0300-A9 (AD)". In: Y = 0.
        entry VERIFY
        lda (A4L),y
        cmp (A1L),y
        beq :+
        jsr print_difference
:       jsr NXTA4
        bcc VERIFY
        rts

movable print_difference

; In: A = the byte at A4. Out: Y = 0.
print_difference:
        pha
        jsr print_a1
        lda (A1L),y
        jsr PRBYTE
        jsr print_space
        lda #CHAR('(')
        jsr COUT
        pla
        jsr PRBYTE
        lda #CHAR(')')
        jmp COUT

movable dump

; Shows the bytes from A1 to the end of their line. In: Y = 0. Out: carry set.
dump_rest_of_line:
        lda A1H
        sta A2H
        lda A1L
        ora #BYTES_IN_LINE - 1
        sta A2L
dump_more:
        lda A1L
        and #BYTES_IN_LINE - 1
        bne dump_byte

; Shows the range, or the one byte at A1 if A2 is lower.
dump_range:
        jsr print_a1
dump_byte:
        jsr print_space
        lda (A1L),y
        jsr PRBYTE
        jsr NXTA1
        bcc dump_more
        rts
