; Small routines that all the packs use.

; Runs the rest of its caller, and then puts back BC, DE and HL. See KEEP.
keep_pairs:
        EX (SP),HL
        PUSH DE
        PUSH BC
        CALL _continue
        POP BC
        POP DE
        POP HL
        RET
_continue:
        PUSH HL
        PUSH AF
        LD HL,10                ; past those two, the return, BC and DE
        JR resume_caller

; The same, and AF too. See KEEP_ALL.
keep_everything:
        EX (SP),HL
        PUSH DE
        PUSH BC
        PUSH AF
        CALL _continue
        POP AF
        POP BC
        POP DE
        POP HL
        RET
_continue:
        PUSH HL
        PUSH AF
        LD HL,12

; The end of both. In: HL = how far up the stack the caller's HL is.
resume_caller:
        ADD HL,SP
        LD A,(HL)
        INC HL
        LD H,(HL)
        LD L,A
        POP AF
        RET

; Adds A to HL. Changes AF.
add_a_to_hl:
        ADD A,L
        LD L,A
        RET NC
        INC H
        RET

; Loads HL with the word that it points to. Changes A.
follow: LD A,(HL)
        INC HL
        LD H,(HL)
        LD L,A
        RET

; Fills BC bytes from HL with 0. BC is at least 2. Changes F, BC, DE and HL.
clear_bytes:
        LD (HL),0
        LD D,H
        LD E,L
        INC DE
        DEC BC
        LDIR
        RET

; Puts back the BC bytes of the jumpblocks at DE. Changes F, BC, DE and HL.
restore_entries:
        LD HL,TO_IMAGE
        ADD HL,DE
        LDIR
        RET

; Prints the text at HL, which ends with 0, past any patch. Changes AF and HL.
print_text:
        LD A,(HL)
        OR A
        RET Z
        CALL txt_out_action
        INC HL
        JR print_text
