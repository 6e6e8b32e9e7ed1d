; Writing characters, reading them back, and their matrices: eight bytes, from the top line down.

SOLID_BLOCK     EQU &8F

; TXT WR CHAR. Writes character A at the cursor, even if it is a control code. Changes AF.
txt_wr_char:
        KEEP

; The same. Changes all.
write_at_cursor:
        LD C,A
        LD A,(TEXT_STATE)
        AND VDU_DISABLED
        RET NZ
        CALL lift_cursor
        INC H
        LD (CURSOR),HL
        DEC H
        LD A,C
        CALL TXT_WRITE_CHAR
        JP TXT_DRAW_CURSOR

; TXT WRITE CHAR. In: A = a character, H and L = its column and row on the screen. Changes all.
txt_write_char:
        PUSH HL
        CALL txt_get_matrix
        LD DE,UNPACKED
        CALL unpack
        POP HL
        CALL scr_char_position
        LD DE,UNPACKED
_column:
        PUSH BC
        PUSH DE
        PUSH HL
        CALL draw_column
        POP HL
        POP DE
        POP BC
        INC DE
        CALL scr_next_byte
        DJNZ _column
        RET

; Draws eight bytes down the screen from HL. In: DE = the first one's mask. Changes all.
draw_column:
        PUSH IX
        PUSH DE
        POP IX
        LD A,(CHARACTER_BYTES)
        LD E,A
        LD D,0
        CALL encode_inks
        LD A,(TRANSPARENT)
        OR A
        JR NZ,_over
_line:  LD A,B
        XOR C
        AND (IX+0)
        XOR C
        LD (HL),A
        ADD IX,DE
        LD A,H
        ADD A,LINE_STEP
        LD H,A
        AND LINE_BITS
        JR NZ,_line
        POP IX
        RET
_over:  LD A,B
        XOR (HL)
        AND (IX+0)
        XOR (HL)
        LD (HL),A
        ADD IX,DE
        LD A,H
        ADD A,LINE_STEP
        LD H,A
        AND LINE_BITS
        JR NZ,_over
        POP IX
        RET

; TXT RD CHAR. Out: carry set and A = the character at the cursor, or no carry and A = 0.
txt_rd_char:
        KEEP
        CALL lift_cursor
        CALL TXT_UNWRITE
        PUSH AF
        CALL TXT_DRAW_CURSOR
        POP AF
        RET

; TXT UNWRITE. The same for column H and row L of the screen. It looks for any ink on the paper, and
; then for the pen on any ink. Changes all.
txt_unwrite:
        CALL encode_paper
        LD DE,PACKED
        CALL scr_repack
        PUSH HL
        LD B,MATRIX_SIZE
_invert:
        LD A,(DE)
        CPL
        LD (DE),A
        INC DE
        DJNZ _invert
        CALL recognise
        POP HL
        JR NC,_pen
        CP SOLID_BLOCK
        SCF
        RET NZ
_pen:   CALL encode_inks
        LD A,B
        LD DE,PACKED
        CALL scr_repack

; Out: carry set and A = the first character whose matrix is PACKED, or no carry and A = 0.
; Changes BC, DE and HL.
recognise:
        LD C,0
_try:   LD A,C
        CALL txt_get_matrix
        LD DE,PACKED
        LD B,MATRIX_SIZE
_line:  LD A,(DE)
        CP (HL)
        JR NZ,_next
        INC DE
        INC HL
        DJNZ _line
        LD A,C
        SCF
        RET
_next:  INC C
        JR NZ,_try
        XOR A
        RET

; TXT GET MATRIX. In: A = a character. Out: HL = its matrix, with carry set if that is in the
; program's table and not in the lower ROM. Changes A.
txt_get_matrix:
        PUSH DE
        LD DE,FONT
        LD HL,(HAS_MATRICES)
        DEC L
        JR NZ,_built_in
        CP H
        JR C,_built_in
        SUB H
        LD DE,(MATRICES)
        SCF
        JR _find
_built_in:
        OR A
_find:  PUSH AF
        LD L,A
        LD H,0
        ADD HL,HL
        ADD HL,HL
        ADD HL,HL
        ADD HL,DE
        POP AF
        POP DE
        RET

; TXT SET MATRIX. In: A = a character, HL = a matrix in RAM. Out: carry set if the character is in
; the program's table. Changes A.
txt_set_matrix:
        KEEP
        EX DE,HL
        CALL txt_get_matrix
        RET NC
        EX DE,HL
        LD BC,MATRIX_SIZE
        JP kl_ldir

; TXT SET M TABLE. Starts a table of the program's own, as a copy of the matrices in use.
; In: DE = its first character, or over 255 for no table; HL = its address.
; Out: the table before, as from TXT GET M TABLE.
txt_set_m_table:
        PUSH BC
        PUSH DE
        PUSH HL
        LD A,D
        OR A
        CALL Z,copy_matrices
        CALL txt_get_m_table
        EX (SP),HL
        LD (MATRICES),HL
        LD L,0
        INC D
        DEC D
        JR NZ,_store
        INC L
_store: LD H,E
        LD (HAS_MATRICES),HL
        POP HL
        POP DE
        POP BC
        RET

; Copies the matrices from character E on to HL. Changes AF.
copy_matrices:
        KEEP
        LD A,E
        EX DE,HL
_next:  PUSH AF
        CALL txt_get_matrix
        LD BC,MATRIX_SIZE
        LDIR
        POP AF
        INC A
        JR NZ,_next
        RET

; TXT GET M TABLE. Out: carry set if there is one, with A = its first character, HL = its address.
txt_get_m_table:
        LD A,(HAS_MATRICES)
        RRA
        LD A,(FIRST_MATRIX)
        LD HL,(MATRICES)
        RET
