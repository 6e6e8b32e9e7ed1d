; The strings of the function keys. The buffer has each token's length and characters, in order.

FIRST_TOKEN     EQU &80
TOKENS          EQU 32
ENTER_TOKEN     EQU FIRST_TOKEN + 11
RUN_TOKEN       EQU FIRST_TOKEN + 12

; KM EXP BUFFER. Moves to a new buffer, with the usual strings.
; In: DE = the buffer, HL = its size. Out: carry set if that is enough. Changes A.
km_exp_buffer:
        KEEP
        LD BC,USUAL_EXPANSIONS_SIZE
        PUSH HL
        OR A
        SBC HL,BC
        POP HL
        CCF
        RET NC
        ADD HL,DE
        LD (EXPANSIONS_END),HL
        LD (EXPANSIONS),DE
        LD HL,usual_expansions
        LDIR
        XOR A
        LD (EXPANDING_TOKEN),A
        SCF
        RET

; KM GET EXPAND. In: A = a token, L = a place in its string. Out: carry set if there is such a
; character, with A = it. Keeps the rest.
km_get_expand:
        KEEP
        LD E,L
        SUB FIRST_TOKEN
        CP TOKENS
        RET NC
        CALL find_expansion
        LD A,E
        CP (HL)
        RET NC
        INC HL
        CALL add_a_to_hl
        LD A,(HL)
        SCF
        RET

; KM SET EXPAND. In: B = a token, HL = a string in RAM, C = its length. Out: carry set if the token
; is one and there is room. Changes A.
km_set_expand:
        KEEP
        LD A,B
        SUB FIRST_TOKEN
        CP TOKENS
        RET NC
        PUSH HL
        CALL find_expansion
        CALL resize_expansion
        POP DE
        RET NC
        LD A,C
        OR A
        INC HL
        EX DE,HL
        LD B,0
        CALL NZ,kl_ldir
        XOR A
        LD (EXPANDING_TOKEN),A
        SCF
        RET

; Gives the string at HL the length C, moving those after it. Out: carry set if there is room.
; Changes A.
resize_expansion:
        KEEP
        PUSH HL
        LD A,TOKENS
        CALL find_expansion
        EX DE,HL                ; DE = the end of the last string
        LD HL,(EXPANSIONS_END)
        OR A
        SBC HL,DE
        EX (SP),HL
        LD A,(HL)
        EX (SP),HL
        CALL add_a_to_hl        ; HL = the longest that this one can be
        LD B,0
        OR A
        SBC HL,BC
        POP HL
        CCF
        RET NC
        LD A,(HL)
        LD (HL),C
        INC HL
        PUSH HL
        ADD HL,BC
        EX (SP),HL              ; where the later strings go
        CALL add_a_to_hl        ; and where they are
        EX DE,HL
        OR A
        SBC HL,DE
        LD B,H
        LD C,L
        EX DE,HL
        POP DE
        CALL NZ,move_bytes
        SCF
        RET

; Copies BC bytes from HL to DE, which may overlap. Changes F, BC, DE and HL.
move_bytes:
        PUSH HL
        OR A
        SBC HL,DE
        POP HL
        JR C,_up
        LDIR
        RET
_up:    ADD HL,BC
        DEC HL
        EX DE,HL
        ADD HL,BC
        DEC HL
        EX DE,HL
        LDDR
        RET

; In: A = how many strings to pass. Out: HL = the length of the next. Changes AF and B.
find_expansion:
        LD HL,(EXPANSIONS)
        LD B,A
        OR A
        RET Z
_next:  LD A,(HL)
        INC HL
        CALL add_a_to_hl
        DJNZ _next
        RET

usual_expansions:
        REPT 10, digit
        DEFB 1, "0" + digit
        ENDM
        DEFB 1, "."
        DEFB 1, CR
        DEFB 5, 'RUN"', CR
        DEFS FIRST_TOKEN + TOKENS - RUN_TOKEN - 1, 0
USUAL_EXPANSIONS_SIZE EQU $ - usual_expansions
