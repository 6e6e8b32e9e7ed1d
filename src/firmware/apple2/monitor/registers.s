; The saved registers at ACC: storing, showing and running with them, and interrupts.

.include "common.inc"

.export interrupt, take_address
.import print_pc, print_space

BREAK_FLAG      = $10
REGISTER_COUNT  = SPNT - ACC + 1

movable interrupt

; IRQ goes through IRQLOC, with A in ACC. BRK goes through BRKV, with all the registers saved and
; PCL two bytes past the instruction.
interrupt:
        sta ACC
        pla
        pha
        and #BREAK_FLAG
        bne :+
        jmp (IRQLOC)
:       lda ACC
        plp
        jsr SAVE
        pla
        sta PCL
        pla
        sta PCH
        jmp (BRKV)

fixed OLDBRK

; Where BRKV points at first: shows the address and the registers, and goes to the prompt.
        entry OLDBRK
        jsr print_pc
        jsr RGDSP1
        jmp MON

fixed REGDSP

; Show the saved registers, on a new line or on this one. A ":" command then changes them.
        entry REGDSP
        jsr CROUT
        entry RGDSP1
        ldx #0
        stx A3H
        lda #ACC
        sta A3L
:       jsr print_space
        lda register_names,x
        jsr COUT
        lda #CHAR('=')
        jsr COUT
        lda ACC,x
        jsr PRBYTE
        inx
        cpx #REGISTER_COUNT
        bne :-
        rts

movable register_names

register_names:
        .byte CHAR('A'), CHAR('X'), CHAR('Y'), CHAR('P'), CHAR('S')

movable take_address

; Copies A1 to PCL unless X is 0, which means that the command had no address. Keeps X, Y.
take_address:
        txa
        beq :+
        lda A1L
        sta PCL
        lda A1H
        sta PCH
:       rts

fixed GO

; The G command: jumps to PCL, or to A1 if X is not 0, with the saved registers.
        entry GO
        jsr take_address
        jsr RESTORE
        entry JMPPC
        jmp (PCL)

fixed RESTORE

; Loads A, X, Y and the status from where SAVE put them.
        entry RESTORE
        ldy YREG
        ldx XREG
        lda STATUS
        pha
        lda ACC
        plp
        rts

; Stores A, X, Y, the status and the stack pointer, and leaves decimal mode. Keeps Y.
        entry SAVE
        php
        cld
        sty YREG
        stx XREG
        sta ACC
        pla
        tsx
        sta STATUS
        stx SPNT

; Cards call this RTS and read their own address from the stack.
        entry IORTS
        rts
