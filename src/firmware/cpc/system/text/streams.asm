; The eight text streams, and each one's window and inks.

CURSOR_DISABLED EQU &01         ; the bits of TEXT_STATE: the program's switch
CURSOR_OFF      EQU &02         ; the system's
VDU_DISABLED    EQU &80
TEXT_INDIRECTIONS EQU 5

; TXT INITIALISE. Puts all streams as they are after a reset, and selects the first. Keeps all.
txt_initialise:
        KEEP_ALL
        CALL txt_reset
        XOR A
        LD (HAS_MATRICES),A
        LD (STREAM_NUMBER),A
        LD (ROLL_COUNT),A
        LD HL,STREAMS
        LD B,STREAM_COUNT
_next:  PUSH BC
        PUSH HL
        LD HL,1                 ; pen 1 on paper 0
        LD (PEN),HL
        CALL start_stream
        POP DE
        LD HL,STREAM
        CALL copy_stream
        EX DE,HL
        POP BC
        DJNZ _next
        RET

; TXT RESET. Undoes patches to the indirections and the control codes. Keeps all.
txt_reset:
        KEEP_ALL
        LD DE,TXT_DRAW_CURSOR
        LD BC,TEXT_INDIRECTIONS * JUMP_SIZE
        CALL restore_entries
        LD HL,usual_controls
        LD DE,CONTROL_TABLE
        LD BC,CONTROL_CODES * 3
        LDIR
        XOR A
        LD (CONTROL_LENGTH),A
        RET

; Starts every stream afresh after a change of mode, but for its inks and its roll count.
; Changes all.
restart_streams:
        CALL save_stream
        LD A,(STREAM_NUMBER)
        PUSH AF
        LD A,STREAM_COUNT
_next:  DEC A
        PUSH AF
        CALL load_stream
        LD HL,(PEN)
        LD A,(LAST_INK)
        AND L
        LD L,A
        LD A,(LAST_INK)
        AND H
        LD H,A
        LD (PEN),HL
        CALL start_stream
        CALL save_stream
        POP AF
        JR NZ,_next
        POP AF
        JR load_stream

; Gives the selected stream the whole screen, with the cursor off at the top. Changes all.
start_stream:
        LD A,CURSOR_OFF
        LD (TEXT_STATE),A
        XOR A
        LD (TRANSPARENT),A
        LD (GRAPHIC_TEXT),A
        LD H,A
        LD L,A
        LD (CURSOR),HL
        LD (WINDOW_START),HL
        CALL scr_char_limits
        LD (WINDOW_END),BC
        RET

; TXT STR SELECT. In: A = a stream. Out: A = the one before. Changes F.
txt_str_select:
        KEEP
        LD HL,(STREAM_NUMBER - 1)
        PUSH HL
        PUSH AF
        CALL save_stream
        POP AF
        CALL load_stream
        POP AF
        RET

; TXT SWAP STREAMS. Exchanges all that streams B and C hold. Changes AF.
txt_swap_streams:
        KEEP
        PUSH BC
        CALL save_stream
        POP BC
        LD A,B
        CALL find_stream
        EX DE,HL
        LD A,C
        CALL find_stream
        LD B,STREAM_SIZE
_next:  LD A,(DE)
        LD C,(HL)
        LD (HL),A
        LD A,C
        LD (DE),A
        INC HL
        INC DE
        DJNZ _next
        LD A,(STREAM_NUMBER)

; Makes A the selected stream, without saving the one that was. Changes all.
load_stream:
        AND STREAM_COUNT - 1
        LD (STREAM_NUMBER),A
        CALL find_stream
        LD DE,STREAM
        JR copy_stream

; Copies the selected stream to its place among the others. Changes all.
save_stream:
        LD A,(STREAM_NUMBER)
        CALL find_stream
        LD DE,STREAM
        EX DE,HL

; Copies a stream from HL to DE, and leaves both after it. Changes F and BC.
copy_stream:
        LD BC,STREAM_SIZE
        LDIR
        RET

; In: A = a stream. Out: HL = its place. Changes AF.
find_stream:
        PUSH DE
        LD HL,STREAMS - STREAM_SIZE
        LD DE,STREAM_SIZE
        AND STREAM_COUNT - 1
_next:  ADD HL,DE
        DEC A
        JP P,_next
        POP DE
        RET

; TXT WIN ENABLE. Sets the window, cut to the screen, and moves the cursor to its corner.
; In: H and D = the columns of its edges, L and E = the rows, counted from 0. Changes AF.
; As on a CPC, a cursor that is showing is taken off by the new edges, and so may leave a mark.
txt_win_enable:
        KEEP
        CALL scr_char_limits
        PUSH HL
        PUSH DE
        LD L,H
        LD E,D
        LD A,B
        CALL order_edges
        LD A,L
        LD (WINDOW_LEFT),A
        LD A,E
        LD (WINDOW_RIGHT),A
        POP DE
        POP HL
        LD A,C
        CALL order_edges
        LD A,L
        LD (WINDOW_TOP),A
        LD A,E
        LD (WINDOW_BOTTOM),A
        JP cursor_home

; In: L and E = two signed edges, A = the last place. Out: L <= E, both from 0 to A. Changes all but
; BC.
order_edges:
        LD H,A
        LD A,L
        CALL _limit
        LD L,A
        LD A,E
        CALL _limit
        LD E,A
        CP L
        RET NC
        EX DE,HL
        RET
_limit: OR A
        JP P,_positive
        XOR A
_positive:
        CP H
        RET C
        LD A,H
        RET

; TXT GET WINDOW. Out: H, D, L and E = the left, right, top and bottom edges, and carry set unless
; that is the whole screen. Changes A.
txt_get_window:
        LD HL,(WINDOW_START)
        LD DE,(WINDOW_END)
        LD A,H
        OR L
        SCF
        RET NZ
        LD A,E
        CP SCREEN_ROWS - 1
        RET C
        LD A,(LAST_COLUMN)
        SUB D
        ADD A,&FF
        RET

; TXT CLEAR WINDOW. Also moves the cursor to the corner. Changes AF.
txt_clear_window:
        KEEP
        CALL TXT_UNDRAW_CURSOR
        CALL txt_get_window
        CALL clear_box
        JP put_cursor

; Fills with paper from column H and row L to column D and row E. Changes AF.
clear_box:
        CALL encode_paper
        JP scr_fill_box

; TXT SET PEN and TXT SET PAPER. In: A = an ink. Change AF.
txt_set_pen:
        KEEP
        LD HL,PEN
        JR set_text_ink
txt_set_paper:
        KEEP
        LD HL,PAPER
set_text_ink:
        LD B,A
        CALL TXT_UNDRAW_CURSOR
        LD A,(LAST_INK)
        AND B
        LD (HL),A
        JP TXT_DRAW_CURSOR

; TXT INVERSE. Exchanges the pen and the paper. Changes AF.
txt_inverse:
        KEEP
        CALL TXT_UNDRAW_CURSOR
        LD HL,(PEN)
        LD A,H
        LD H,L
        LD L,A
        LD (PEN),HL
        JP TXT_DRAW_CURSOR

; TXT GET PEN and TXT GET PAPER. Out: A = the ink. Keep the rest.
txt_get_pen:
        LD A,(PEN)
        RET
txt_get_paper:
        LD A,(PAPER)
        RET

; Out: A = a byte of the paper's pixels. Changes F.
encode_paper:
        LD A,(PAPER)
        JP scr_ink_encode

; Out: B = a byte of the pen's pixels, C = one of the paper's. Changes AF.
encode_inks:
        CALL encode_paper
        LD C,A
        LD A,(PEN)
        CALL scr_ink_encode
        LD B,A
        RET

; TXT SET GRAPHIC. In: A = 0, or else TXT OUTPUT passes everything to GRA WR CHAR. Keeps all.
txt_set_graphic:
        LD (GRAPHIC_TEXT),A
        RET

; TXT SET BACK and TXT GET BACK. A = 0 if characters are drawn with their paper. Keep the rest.
txt_set_back:
        LD (TRANSPARENT),A
        RET
txt_get_back:
        LD A,(TRANSPARENT)
        RET
