; The colours of the inks and the border. Each has two, which alternate. They reach the hardware at
; the next frame flyback.

COLOUR_BITS     EQU &1F
USUAL_FLASH     EQU 10          ; frames
SCREEN_INDIRECTIONS EQU 3       ; up to SCR MODE CLEAR

; SCR RESET. Puts back the usual colours, and undoes patches to the indirections. Keeps all.
scr_reset:
        KEEP_ALL
        LD DE,SCR_MODE_CLEAR - (SCREEN_INDIRECTIONS - 1) * JUMP_SIZE
        LD BC,SCREEN_INDIRECTIONS * JUMP_SIZE
        CALL restore_entries
        LD HL,usual_colours
        LD DE,COLOURS
        LD BC,2 * (1 + INK_COUNT)
        LDIR
        LD HL,USUAL_FLASH * 256 + USUAL_FLASH
        CALL scr_set_flashing
        LD HL,USUAL_FLASH * 256
        LD (FLASH_PHASE),HL
        JR note_colours

; SCR SET BORDER. In: B and C = its colours. Changes AF.
scr_set_border:
        KEEP
        LD HL,COLOURS
        JR set_colours

; SCR SET INK. In: A = an ink, B and C = its colours. Changes AF.
scr_set_ink:
        KEEP
        CALL find_colours
set_colours:
        LD A,B
        AND COLOUR_BITS
        LD (HL),A
        INC HL
        LD A,C
        AND COLOUR_BITS
        LD (HL),A
note_colours:
        LD A,1
        LD (COLOURS_CHANGED),A
        RET

; SCR GET BORDER, and SCR GET INK for ink A. Out: B and C = the colours. Change AF.
scr_get_border:
        PUSH HL
        LD HL,COLOURS
        JR get_colours
scr_get_ink:
        PUSH HL
        CALL find_colours
get_colours:
        LD B,(HL)
        INC HL
        LD C,(HL)
        POP HL
        RET

; In: A = an ink. Out: HL = its colours. Changes AF.
find_colours:
        AND INK_COUNT - 1
        ADD A,A
        LD HL,COLOURS + 2
        JP add_a_to_hl

; SCR SET FLASHING and SCR GET FLASHING. H and L = the frames of each colour. Keep the rest.
scr_set_flashing:
        LD (FLASH_PERIODS),HL
        RET
scr_get_flashing:
        LD HL,(FLASH_PERIODS)
        RET

; Flashes, and sends the colours if they have changed. The interrupt calls this. Changes all.
update_colours:
        LD HL,FLASH_COUNTDOWN
        DEC (HL)
        JR NZ,_send
        LD DE,(FLASH_PERIODS)
        LD (HL),D
        LD A,(FLASH_PHASE)
        XOR 1
        LD (FLASH_PHASE),A
        JR Z,_flashed
        LD (HL),E
_flashed:
        CALL note_colours
_send:  LD HL,COLOURS_CHANGED
        SRL (HL)
        RET NC
        LD A,(FLASH_PHASE)
        LD HL,COLOURS
        CALL add_a_to_hl
        LD C,BORDER_PEN
        CALL _one
        LD C,CHOOSE_PEN
_next:  CALL _one
        INC C
        LD A,C
        CP INK_COUNT
        JR C,_next
        RET
_one:   LD A,(HL)
        INC HL
        INC HL
        EX DE,HL
        LD HL,hardware_colours
        CALL add_a_to_hl
        LD A,(HL)
        EX DE,HL
        JP write_colour

; The gate array's number for each colour. A colour is 9 times green, 3 times red, and blue, each
; from 0 to 2. The last five repeat others.
hardware_colours:
        DEFB 20, 4, 21, 28, 24, 29, 12, 5, 13
        DEFB 22, 6, 23, 30, 0, 31, 14, 7, 15
        DEFB 18, 2, 19, 26, 25, 27, 10, 3, 11
        DEFB 1, 8, 9, 16, 17

; The border, and then the inks. The last two flash.
usual_colours:
        IRP colour, 1, 1, 24, 20, 6, 26, 0, 2, 8, 10, 12, 14, 16, 18, 22
        DEFB colour, colour
        ENDM
        DEFB 24, 1
        DEFB 16, 11
