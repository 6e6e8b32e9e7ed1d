; The three modes, and how each packs inks into a byte.

MODE_COUNT      EQU 3
USUAL_MODE      EQU 1
USUAL_BASE      EQU &C0

; A row for each mode; see MODE_FACTS.
modes:  DEFB 4, 19, 15, 1, %10101010, %11000000, %00001100, %00110000, %00000011
        DEFB 2, 39, 3, 3, %10001000, %11110000, %00001111, 0, 0
        DEFB 1, 79, 1, 7, %10000000, %11111111, 0, 0, 0

; SCR INITIALISE. Puts the screen as it is after a reset, but not the text streams. Keeps all.
scr_initialise:
        KEEP_ALL
        CALL scr_reset
        LD A,USUAL_BASE
        LD (SCREEN_BASE),A
        LD A,USUAL_MODE

; Clears the screen, and changes to mode A. Changes all.
enter_mode:
        LD (SCREEN_MODE),A
        LD HL,modes - MODE_FACTS_SIZE
        LD BC,MODE_FACTS_SIZE
_find:  ADD HL,BC
        DEC A
        JP P,_find
        LD DE,MODE_FACTS
        LDIR
        CALL list_inks
        CALL SCR_MODE_CLEAR
        LD A,(SCREEN_MODE)
        JP mc_set_mode

; SCR SET MODE. Clears the screen and restarts the text streams. In: A = the mode, of which only two
; bits count; 3 is ignored. Changes AF.
scr_set_mode:
        KEEP
        AND MODE_BITS
        CP MODE_COUNT
        RET NC
        CALL enter_mode
        JP restart_streams

; SCR GET MODE. Out: A = the mode, with the flags of a comparison with 1.
scr_get_mode:
        LD A,(SCREEN_MODE)
        CP 1
        RET

; SCR CHAR LIMITS. Out: B = the last column, C = the last row. Changes A.
scr_char_limits:
        LD A,(LAST_COLUMN)
        LD B,A
        LD C,SCREEN_ROWS - 1
        RET

; SCR CLEAR and SCR MODE CLEAR. Fill the screen with ink 0, and make the offset 0. Change AF.
scr_clear:
scr_mode_clear:
        KEEP
        LD HL,0
        CALL scr_set_offset
        LD A,(SCREEN_BASE)
        LD H,A
        LD BC,SCREEN_SIZE / 256
        XOR A
_next:  REPT 8
        LD (HL),A
        INC L
        ENDM
        JR NZ,_next
        INC H
        DEC C
        JR NZ,_next
        RET

; Fills ENCODED_INKS for the mode. Changes all.
list_inks:
        LD DE,ENCODED_INKS + INK_COUNT - 1
        LD B,INK_COUNT
_ink:   LD HL,INK_PLANES
        LD C,B
        DEC C
        XOR A
_plane: SRL C
        JR NC,_clear
        OR (HL)
_clear: INC HL
        INC C
        DEC C
        JR NZ,_plane
        LD (DE),A
        DEC DE
        DJNZ _ink
        RET

; SCR INK ENCODE. In: A = an ink. Out: A = a byte with every pixel in that ink. Changes F.
scr_ink_encode:
        PUSH HL
        AND INK_COUNT - 1
        LD HL,ENCODED_INKS
        CALL add_a_to_hl
        LD A,(HL)
        POP HL
        RET

; SCR INK DECODE. In: A = a byte of the screen. Out: A = the ink of its left pixel. Changes F.
scr_ink_decode:
        KEEP
        LD HL,LEFT_PIXEL
        AND (HL)
        LD C,A
        LD HL,INK_PLANES + 3
        LD DE,0
        LD B,4
_plane: LD A,(HL)
        AND C
        ADD A,&FF
        RL E
        DEC HL
        DJNZ _plane
        LD A,E
        RET
