; TXT OUTPUT, and the control codes. A code and its parameters gather in CONTROL_BUFFER. Its routine
; gets HL = the buffer, B = the length, and A and C = the last byte, and may change all.

NEEDS_VDU       EQU &80         ; with a code's count of parameters: a disabled VDU ignores it
PARAMETER_BITS  EQU &0F

; TXT OUTPUT. Prints character A, or obeys it. Keeps all.
txt_output:
        PUSH AF
        PUSH BC
        PUSH DE
        PUSH HL
        CALL TXT_OUT_ACTION
        POP HL
        POP DE
        POP BC
        POP AF
        RET

; TXT OUT ACTION. The same, as the indirection. Changes AF.
txt_out_action:
        PUSH BC
        PUSH DE
        PUSH HL
        CALL take_character
        POP HL
        POP DE
        POP BC
        RET

; The same. Changes all.
take_character:
        LD C,A
        LD A,(GRAPHIC_TEXT)
        OR A
        LD A,C
        JP NZ,GRA_WR_CHAR
        LD HL,CONTROL_LENGTH
        LD A,(HL)
        OR A
        JR NZ,_gather
        LD A,C
        CP CONTROL_CODES
        JP NC,write_at_cursor
_gather:
        INC (HL)
        LD B,(HL)
        LD A,B
        CALL add_a_to_hl
        LD (HL),C
        LD A,(CONTROL_BUFFER)
        LD E,A
        ADD A,A
        ADD A,E
        LD HL,CONTROL_TABLE
        CALL add_a_to_hl
        LD A,(HL)
        AND PARAMETER_BITS
        CP B
        RET NC
        XOR A
        LD (CONTROL_LENGTH),A
        LD A,(TEXT_STATE)
        AND (HL)
        RET M                   ; VDU_DISABLED and NEEDS_VDU
        INC HL
        CALL follow
        PUSH HL
        LD HL,CONTROL_BUFFER
        LD A,C
ignore: RET

; TXT GET CONTROLS. Out: HL = the table, which a program may change. Keeps the rest.
txt_get_controls:
        LD HL,CONTROL_TABLE
        RET

; Each of these brings the cursor into its window, and then moves it.
STEP    MACRO columns, rows
        LD DE,256 * (LOW columns) + (LOW rows)
        JR step_cursor
        ENDM

cursor_nowhere:
        STEP 0, 0
cursor_left:
        STEP -1, 0
cursor_right:
        STEP 1, 0
cursor_down:
        STEP 0, 1
cursor_up:
        STEP 0, -1
step_cursor:
        CALL lift_cursor
        LD A,H
        ADD A,D
        LD H,A
        LD A,L
        ADD A,E
        LD L,A
        JP put_cursor

; Moves to the window's left edge.
carriage_return:
        CALL lift_cursor
        LD A,(WINDOW_LEFT)
        LD H,A
        JP put_cursor

; Moves to the window's corner.
cursor_home:
        LD HL,(WINDOW_START)
        JP move_cursor

; Parameters: the column and the row.
locate: INC HL
        LD H,(HL)
        LD L,C
        JP txt_set_cursor

; These five clear with paper, and each includes the place under the cursor.
clear_character:
        CALL lift_cursor
        LD D,H
        JR clear_in_row
clear_to_window_start:
        CALL lift_cursor
        LD A,(WINDOW_TOP)
        CP L
        JR Z,clear_row_start
        PUSH HL
        LD A,L
        DEC A
        PUSH AF
        CALL txt_get_window
        POP AF
        LD E,A
        CALL clear_box
        POP HL
        JR clear_row_start
clear_to_row_start:
        CALL lift_cursor
clear_row_start:
        LD D,H
        LD A,(WINDOW_LEFT)
        LD H,A
        JR clear_in_row
clear_to_window_end:
        CALL lift_cursor
        PUSH HL
        LD C,L
        CALL txt_get_window
        LD L,C
        INC L
        LD A,C
        CP E
        CALL C,clear_box
        POP HL
        JR clear_row_end
clear_to_row_end:
        CALL lift_cursor
clear_row_end:
        LD DE,(WINDOW_END)

; Clears row L from column H to column D, and puts the cursor back.
clear_in_row:
        LD E,L
        CALL clear_box
        JP TXT_DRAW_CURSOR

; Parameter: odd for transparent.
set_transparency:
        AND 1
        JP txt_set_back

; Parameters: the character, and its matrix.
define_matrix:
        INC HL
        LD A,(HL)
        INC HL
        JP txt_set_matrix

; Parameters: the left, right, top and bottom edges, counted from 0.
define_window:
        INC HL
        LD B,(HL)
        INC HL
        LD D,(HL)
        INC HL
        LD L,(HL)
        LD H,B
        LD E,C
        JP txt_win_enable

; Parameters: the ink, and its two colours.
define_ink:
        INC HL
        LD A,(HL)
        INC HL
        LD B,(HL)
        JP scr_set_ink

; Parameters: the two colours.
define_border:
        INC HL
        LD B,(HL)
        JP scr_set_border

CONTROL MACRO parameters, routine
        DEFB parameters
        DEFW routine
        ENDM

usual_controls:
        CONTROL 0 + NEEDS_VDU, cursor_nowhere           ; 0
        CONTROL 1 + NEEDS_VDU, txt_wr_char
        CONTROL 0 + NEEDS_VDU, txt_cur_disable
        CONTROL 0 + NEEDS_VDU, txt_cur_enable
        CONTROL 1 + NEEDS_VDU, scr_set_mode
        CONTROL 1 + NEEDS_VDU, GRA_WR_CHAR
        CONTROL 0, txt_vdu_enable
        CONTROL 0 + NEEDS_VDU, ring_bell
        CONTROL 0 + NEEDS_VDU, cursor_left              ; 8
        CONTROL 0 + NEEDS_VDU, cursor_right
        CONTROL 0 + NEEDS_VDU, cursor_down
        CONTROL 0 + NEEDS_VDU, cursor_up
        CONTROL 0 + NEEDS_VDU, txt_clear_window
        CONTROL 0 + NEEDS_VDU, carriage_return
        CONTROL 1 + NEEDS_VDU, txt_set_paper
        CONTROL 1 + NEEDS_VDU, txt_set_pen
        CONTROL 0 + NEEDS_VDU, clear_character          ; 16
        CONTROL 0 + NEEDS_VDU, clear_to_row_start
        CONTROL 0 + NEEDS_VDU, clear_to_row_end
        CONTROL 0 + NEEDS_VDU, clear_to_window_start
        CONTROL 0 + NEEDS_VDU, clear_to_window_end
        CONTROL 0 + NEEDS_VDU, txt_vdu_disable
        CONTROL 1 + NEEDS_VDU, set_transparency
        CONTROL 1 + NEEDS_VDU, ignore                   ; how graphics are drawn
        CONTROL 0 + NEEDS_VDU, txt_inverse              ; 24
        CONTROL 9 + NEEDS_VDU, define_matrix
        CONTROL 4 + NEEDS_VDU, define_window
        CONTROL 0, ignore
        CONTROL 3 + NEEDS_VDU, define_ink
        CONTROL 2 + NEEDS_VDU, define_border
        CONTROL 0 + NEEDS_VDU, cursor_home
        CONTROL 2 + NEEDS_VDU, locate
