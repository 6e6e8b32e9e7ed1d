; Filling and rolling parts of the screen. A box is from column H and row L to column D and row E.
; An ink here is encoded: a byte of pixels.

; SCR FILL BOX. In: a box, A = an ink. Changes AF.
scr_fill_box:
        KEEP
        LD C,A
        CALL measure_box

; SCR FLOOD BOX. In: HL = the top left byte, D = bytes across, E = lines down, C = an ink.
; Changes AF.
scr_flood_box:
        KEEP
_line:  PUSH HL
        LD B,D
        LD A,B
        DEC A                   ; a width of 0 is 256
        ADD A,L
        JR C,_wrapping
_byte:  LD (HL),C
        INC L
        DJNZ _byte
        JR _filled
_wrapping:
        LD (HL),C
        INC L
        CALL Z,next_page
        DJNZ _wrapping
_filled:
        POP HL
        CALL scr_next_line
        DEC E
        JR NZ,_line
        RET

; Finishes a step to the next byte, when L has come round to 0. Changes AF.
next_page:
        LD A,H
        INC H
        JP put_in_block

; In: a box. Out: HL = its top left byte, D = bytes across, E = lines down. Changes AF and B.
measure_box:
        LD A,E
        SUB L
        INC A
        ADD A,A
        ADD A,A
        ADD A,A
        LD E,A
        LD A,D
        SUB H
        INC A
        LD D,A
        CALL scr_char_position
        XOR A
_width: ADD A,D
        DJNZ _width
        LD D,A
        RET

; SCR CHAR INVERT. Exchanges inks B and C at column H and row L. Changes AF.
scr_char_invert:
        KEEP
        LD A,B
        XOR C
        LD C,A
        CALL scr_char_position
_column:
        LD D,H
        LD E,MATRIX_SIZE
_line:  LD A,(HL)
        XOR C
        LD (HL),A
        LD A,H
        ADD A,LINE_STEP
        LD H,A
        DEC E
        JR NZ,_line
        LD H,D
        CALL scr_next_byte
        DJNZ _column
        RET

; SCR HW ROLL. Rolls the whole screen by a row, by moving its offset.
; In: B = 0 for down, or else up; A = the ink of the new row. Changes AF.
scr_hw_roll:
        KEEP
        LD C,A
        LD DE,-ROW_BYTES
        LD A,B
        OR A
        JR Z,_move
        LD DE,ROW_BYTES
        LD B,SCREEN_ROWS - 1
_move:  CALL scr_get_location
        ADD HL,DE
        CALL scr_set_position
        LD L,B
        LD DE,0
        CALL find_in_row
        LD DE,ROW_BYTES * 256 + MATRIX_SIZE
        CALL scr_flood_box
        CALL scr_get_location
        JP mc_screen_offset

; SCR SW ROLL. The same for a box, by copying. Changes AF.
scr_sw_roll:
        KEEP
        PUSH AF
        LD C,1                  ; from the row that is written to the one that is read
        INC B
        DJNZ _next
        LD C,-1
        LD A,L
        LD L,E
        LD E,A
_next:  LD A,L
        CP E
        JR Z,_clear
        CALL copy_row
        LD A,L
        ADD A,C
        LD L,A
        JR _next
_clear: POP AF
        JP scr_fill_box

; Copies row L + C over row L, from column H to column D. Changes AF.
copy_row:
        KEEP
        PUSH HL
        CALL measure_box
        EX (SP),HL
        LD A,L
        ADD A,C
        LD L,A
        CALL scr_char_position
        LD C,D
        POP DE
_line:  PUSH BC
        PUSH DE
        PUSH HL
        CALL copy_screen_bytes
        POP HL
        POP DE
        POP BC
        LD A,D
        ADD A,LINE_STEP
        LD D,A
        LD A,H
        ADD A,LINE_STEP
        LD H,A
        AND LINE_BITS
        JR NZ,_line
        RET

; Copies C bytes of the screen from HL to DE. Only the last page of a block can wrap. Changes all.
copy_screen_bytes:
        LD A,H
        CPL
        AND OFFSET_BITS
        JR Z,_wrapping
        LD A,D
        CPL
        AND OFFSET_BITS
        JR Z,_wrapping
        LD B,0
        LDIR
        RET
_wrapping:
        LD A,(HL)
        LD (DE),A
        INC L
        CALL Z,next_page
        EX DE,HL
        INC L
        CALL Z,next_page
        EX DE,HL
        DEC C
        JR NZ,_wrapping
        RET
