; Between a character's matrix and the screen's bytes.

; SCR UNPACK. In: HL = a matrix, DE = room for a mask of each of the character's bytes, line by
; line. Changes AF.
scr_unpack:
        KEEP

; The same. Changes all.
unpack: LD B,MATRIX_SIZE
        CALL scr_get_mode
        JR C,_mode_0
        JR Z,_mode_1
        LD BC,MATRIX_SIZE
        LDIR
        RET

_mode_1:
        LD A,(HL)               ; the halves are exchanged, and each mask takes one from both
        REPT 4
        RRCA
        ENDM
        LD C,A
        XOR (HL)
        AND &F0
        XOR C
        LD (DE),A
        INC DE
        XOR C
        XOR (HL)
        LD (DE),A
        INC DE
        INC HL
        DJNZ _mode_1
        RET

_mode_0:
        PUSH BC
        LD C,(HL)
        INC HL
        LD B,4
_pair:  XOR A
        SLA C
        JR NC,_right
        OR %10101010
_right: SLA C
        JR NC,_store
        OR %01010101
_store: LD (DE),A
        INC DE
        DJNZ _pair
        POP BC
        DJNZ _mode_0
        RET

; SCR REPACK. Makes a matrix of the pixels that have an ink.
; In: A = the encoded ink, H and L = a column and row, DE = room for the matrix. Changes AF.
scr_repack:
        KEEP
        LD C,A
        CALL scr_char_position
        LD B,MATRIX_SIZE
_line:  CALL repack_line
        LD (DE),A
        INC DE
        CALL scr_next_line
        DJNZ _line
        RET

; In: HL = a line of a character, C = an encoded ink. Out: A = its pixels of that ink. Changes F.
repack_line:
        KEEP
        LD A,(LEFT_PIXEL)
        LD D,A
        LD B,8
_pixel: LD A,(HL)
        XOR C
        AND D
        SUB 1
        RL E
        RRC D                   ; it carries on leaving the byte's last pixel
        CALL C,scr_next_byte
        DJNZ _pixel
        LD A,E
        RET
