; A ROM that records what the firmware gives it. Assemble it with -E KIND=n.

ACCEPTS         EQU 1
REFUSES         EQU 2           ; returns no carry
NEEDS_TAPE      EQU 3           ; calls the cassette pack while it initialises
FOREGROUND      EQU 4

KM_WAIT_CHAR    EQU &BB06
CAS_NOISY       EQU &BC6B
KL_CURR_SELECTION EQU &B912
WORKSPACE_SIZE  EQU &100

INITS           EQU &BE80       ; a count, and then five bytes for each: the ROM, DE and HL
SEEN            EQU &6100       ; the ROM, A, BC, DE, HL, IY, and 64 bytes from IX
TEXT            EQU &6200       ; the length and the characters

        ORG &C000
        DEFB KIND = FOREGROUND ? 0 : 1
        DEFB 1, 2, 3
        DEFW names
        IF KIND = FOREGROUND
        JP own_machine
names:  DEFB "GAM", "E" + &80, 0
        ELSE
        JP initialise
        JP see
        JP copy_text
        JP see
        JP call_address
names:  DEFB "A WITNES", "S" + &80, "SE", "E" + &80, "TEX", "T" + &80
        DEFB "SIXTEEN.LETTERS", "2" + &80, "G", "O" + &80, 0
        ENDIF

initialise:
        LD IX,INITS
        LD A,(IX+0)
        INC (IX+0)
        LD C,A
        ADD A,A
        ADD A,A
        ADD A,C
        LD C,A
        LD B,0
        ADD IX,BC
        CALL KL_CURR_SELECTION
        LD (IX+1),A
        LD (IX+2),E
        LD (IX+3),D
        LD (IX+4),L
        LD (IX+5),H
        INC DE
        LD BC,-WORKSPACE_SIZE
        ADD HL,BC
        IF KIND = NEEDS_TAPE
        PUSH HL
        CALL CAS_NOISY
        POP HL
        ENDIF
        SCF
        IF KIND = REFUSES
        CCF
        ENDIF
        RET

see:    LD (SEEN + 1),A
        LD (SEEN + 2),BC
        LD (SEEN + 4),DE
        LD (SEEN + 6),HL
        LD (SEEN + 8),IY
        CALL KL_CURR_SELECTION
        LD (SEEN),A
        PUSH IX
        POP HL
        LD DE,SEEN + 10
        LD BC,64
        LDIR
        RET

; Copies the string that is the first of two parameters.
copy_text:
        LD L,(IX+2)
        LD H,(IX+3)
        LD A,(HL)
        LD (TEXT),A
        OR A
        RET Z
        LD C,A
        LD B,0
        INC HL
        LD A,(HL)
        INC HL
        LD H,(HL)
        LD L,A
        LD DE,TEXT + 1
        LDIR
        RET

; Calls the address that is the last parameter.
call_address:
        EX DE,HL
        CALL jump
        RET
jump:   JP (HL)

; After a key, makes a side call to the next ROM's second entry. After another, uses the cassette.
own_machine:
        CALL see
        CALL KM_WAIT_CHAR
        RST &10
        DEFW &4009
        CALL KM_WAIT_CHAR
        CALL CAS_NOISY
        RET
