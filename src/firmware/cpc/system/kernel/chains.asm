; Chains of blocks. A block starts with the address of the next, or 0, and so does a chain's head.

; In: HL = a block or a head. Out: HL = the next block, with Z set if there is none. Changes A.
next_block:
        CALL follow
        LD A,H
        OR A
        RET

; Puts block HL straight after the block or head at DE. Changes A.
chain_after:
        LD A,(DE)
        LD (HL),A
        LD A,L
        LD (DE),A
        INC DE
        INC HL
        LD A,(DE)
        LD (HL),A
        DEC HL
        LD A,H
        LD (DE),A
        DEC DE
        RET

; Takes block HL out of the chain whose head is DE. Out: carry set if it was there. Changes A.
unchain:
        KEEP
        LD B,H
        LD C,L
        EX DE,HL
_next:  LD D,H
        LD E,L
        CALL next_block
        RET Z
        CP B
        JR NZ,_next
        LD A,L
        CP C
        JR NZ,_next
        LDI
        LDI
        SCF
        RET

; Puts block HL at the end of the chain whose head is DE, and nowhere else in it. Changes AF.
chain_last:
        KEEP
        CALL unchain
        PUSH HL
        EX DE,HL
_next:  LD D,H
        LD E,L
        CALL next_block
        JR NZ,_next
        POP HL
        JR chain_after
