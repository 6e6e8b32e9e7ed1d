; The cursor. It may rest outside its window, and is brought back in only when something is drawn,
; so a character in the bottom right corner does not roll the window.
;
; Calls count columns and rows from 1 in the window. Everything else counts from 0 on the screen.

ROLL_UP         EQU &FF
ROLL_DOWN       EQU 0

; TXT SET COLUMN and TXT SET ROW. In: A = it. Change AF.
txt_set_column:
        KEEP
        LD B,A
        CALL txt_get_cursor
        LD H,B
        JR txt_set_cursor
txt_set_row:
        KEEP
        LD B,A
        CALL txt_get_cursor
        LD L,B

; TXT SET CURSOR. In: H = a column, L = a row. Changes AF.
txt_set_cursor:
        KEEP
        CALL from_window

; Moves the cursor to HL on the screen. Changes AF.
move_cursor:
        CALL TXT_UNDRAW_CURSOR

; The same, when it has been taken off the screen.
put_cursor:
        LD (CURSOR),HL
        JP TXT_DRAW_CURSOR

; TXT GET CURSOR. Out: H = the column, L = the row, A = a count that falls as the window rolls up.
; Changes F.
txt_get_cursor:
        LD HL,(CURSOR)
        CALL to_window
        LD A,(ROLL_COUNT)
        RET

; These two convert the position in HL. Change AF.
from_window:
        LD A,(WINDOW_LEFT)
        ADD A,H
        DEC A
        LD H,A
        LD A,(WINDOW_TOP)
        ADD A,L
        DEC A
        LD L,A
        RET
to_window:
        LD A,(WINDOW_LEFT)
        CPL
        ADD A,H
        LD H,A
        LD A,(WINDOW_TOP)
        CPL
        ADD A,L
        LD L,A
        INC H
        INC H
        INC L
        INC L
        RET

; TXT VALIDATE. In: H = a column, L = a row. Out: HL = where a character would go; carry set, or no
; carry and B = the way that the window would roll. Changes A.
txt_validate:
        CALL from_window
        CALL bring_inside
        PUSH AF
        CALL to_window
        POP AF
        RET

; The same, for a position on the screen. Comparisons are signed.
bring_inside:
        LD A,(WINDOW_RIGHT)
        CP H
        JP P,_not_past
        LD A,(WINDOW_LEFT)
        LD H,A
        INC L
_not_past:
        LD A,(WINDOW_LEFT)
        DEC A
        CP H
        JP M,_rows
        LD A,(WINDOW_RIGHT)
        LD H,A
        DEC L
_rows:  LD A,(WINDOW_TOP)
        DEC A
        CP L
        JP P,_above
        LD A,(WINDOW_BOTTOM)
        CP L
        SCF
        RET P
        LD B,ROLL_UP
        JR _roll
_above: INC A
        LD B,ROLL_DOWN
_roll:  LD L,A
        OR A
        RET

; Takes the cursor off the screen, and goes on as `settle`.
lift_cursor:
        CALL TXT_UNDRAW_CURSOR

; Brings the cursor into its window, rolling that if need be. Out: HL = its position.
; Changes AF and B.
settle: LD HL,(CURSOR)
        CALL bring_inside
        LD (CURSOR),HL
        RET C
        KEEP
        LD A,B
        ADD A,A
        INC A
        LD HL,ROLL_COUNT
        ADD A,(HL)
        LD (HL),A
        CALL encode_paper
        LD C,A
        CALL txt_get_window
        LD A,C
        JP C,scr_sw_roll
        JP scr_hw_roll

; TXT DRAW CURSOR and TXT UNDRAW CURSOR, which do nothing unless it is enabled and on. Change AF.
txt_draw_cursor:
        LD A,(TEXT_STATE)
        AND CURSOR_DISABLED + CURSOR_OFF
        RET NZ

; TXT PLACE CURSOR and TXT REMOVE CURSOR. Exchange pen and paper at the cursor. Change AF.
txt_place_cursor:
        KEEP
        CALL settle
        CALL encode_inks
        JP scr_char_invert

; TXT CUR ENABLE, TXT CUR DISABLE, TXT CUR ON and TXT CUR OFF. Keep all.
STATE   MACRO which, value
        KEEP_ALL
        LD DE,256 * (which) + (value)
        JR change_state
        ENDM

txt_cur_enable:
        STATE CURSOR_DISABLED, 0
txt_cur_disable:
        STATE CURSOR_DISABLED, CURSOR_DISABLED
txt_cur_on:
        STATE CURSOR_OFF, 0
txt_cur_off:
        STATE CURSOR_OFF, CURSOR_OFF

; TXT VDU ENABLE and TXT VDU DISABLE. They also switch the cursor, and drop half a control code.
; Change AF.
txt_vdu_enable:
        XOR A
        LD (CONTROL_LENGTH),A
        STATE VDU_DISABLED + CURSOR_DISABLED, 0
txt_vdu_disable:
        XOR A
        LD (CONTROL_LENGTH),A
        STATE VDU_DISABLED + CURSOR_DISABLED, VDU_DISABLED + CURSOR_DISABLED

; Gives the bits D of TEXT_STATE their values in E. Changes AF and HL.
change_state:
        CALL TXT_UNDRAW_CURSOR
        LD HL,TEXT_STATE
        LD A,D
        CPL
        AND (HL)
        OR E
        LD (HL),A
        JP TXT_DRAW_CURSOR

; TXT ASK STATE. Out: A = TEXT_STATE. Keeps the rest.
txt_ask_state:
        LD A,(TEXT_STATE)
        RET
