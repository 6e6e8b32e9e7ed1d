; Where things are in the screen's memory.
;
; Its 16K is eight blocks of 2K, one for each line of a row of characters. In each block the picture
; starts at the offset, takes 80 bytes a row, and wraps round.

; SCR SET BASE. In: A = the high byte of the screen's address. Changes AF.
scr_set_base:
        KEEP
        LD HL,(SCREEN_OFFSET)
        JR show_position

; SCR SET OFFSET. In: HL = the offset, which is made even. Changes AF.
scr_set_offset:
        KEEP
        LD A,(SCREEN_BASE)
show_position:
        CALL scr_set_position
        JP mc_screen_offset

; SCR SET POSITION. Changes where the firmware draws, but not what is shown.
; In: A = the base, HL = the offset. Out: the same, made valid. Changes F.
scr_set_position:
        AND BASE_BITS
        LD (SCREEN_BASE),A
        LD A,H
        AND OFFSET_BITS
        LD H,A
        RES 0,L
        LD (SCREEN_OFFSET),HL

; SCR GET LOCATION. Out: A = the base, HL = the offset. Keeps the rest.
scr_get_location:
        LD A,(SCREEN_BASE)
        LD HL,(SCREEN_OFFSET)
        RET

; SCR CHAR POSITION. In: H = a column, L = a row, from 0.
; Out: HL = the address of its top left byte, B = its width in bytes. Changes AF.
scr_char_position:
        PUSH DE
        LD A,(CHARACTER_BYTES)
        LD B,A
        LD E,H
        LD D,0
_scale: RRA
        JR C,_scaled
        SLA E
        RL D
        JR _scale
_scaled:
        CALL find_in_row
        POP DE
        RET

; In: L = a row, DE = a byte of it. Out: HL = its address in the top line. Changes AF and DE.
find_in_row:
        PUSH DE
        LD H,0
        LD D,H
        LD E,L
        ADD HL,HL
        ADD HL,HL
        ADD HL,DE
        REPT 4                  ; 5 times 16 is ROW_BYTES
        ADD HL,HL
        ENDM
        POP DE
        ADD HL,DE
        LD DE,(SCREEN_OFFSET)
        ADD HL,DE
        LD A,(SCREEN_BASE)

; Gives H the block of A, whatever was carried into it. Changes AF.
put_in_block:
        XOR H
        AND NOT OFFSET_BITS
        XOR H
        LD H,A
        RET

; SCR DOT POSITION. In: DE and HL = a pixel, counted from the left and the bottom.
; Out: HL = its byte, C = its mask, B = one less than the pixels in a byte. Changes AF.
scr_dot_position:
        PUSH DE
        LD A,(LEFT_PIXEL)
        LD C,A
        LD A,(LAST_PIXEL)
        LD B,A
        AND E
        JR Z,_masked
_mask:  RRC C
        DEC A
        JR NZ,_mask
_masked:
        LD A,B
_scale: SRL D
        RR E
        SRL A
        JR NZ,_scale
        LD A,SCREEN_LINES - 1
        SUB L
        PUSH AF
        REPT 3
        SRL A
        ENDM
        LD L,A
        CALL find_in_row
        POP AF
        REPT 3
        ADD A,A
        ENDM
        AND LINE_BITS
        OR H
        LD H,A
        POP DE
        RET

; SCR NEXT BYTE, SCR PREV BYTE, SCR NEXT LINE and SCR PREV LINE. In and out: HL = an address.
; Change AF.
scr_next_byte:
        LD A,H
        INC HL
        JR put_in_block

scr_prev_byte:
        LD A,H
        DEC HL
        JR put_in_block

scr_next_line:
        LD A,H
        CPL
        AND LINE_BITS
        JR Z,_next_row
        LD A,H
        ADD A,LINE_STEP
        LD H,A
        RET
_next_row:
        PUSH DE
        LD DE,ROW_BYTES
        JR change_row

scr_prev_line:
        LD A,H
        AND LINE_BITS
        JR Z,_row_above
        LD A,H
        SUB LINE_STEP
        LD H,A
        RET
_row_above:
        PUSH DE
        LD DE,-ROW_BYTES

; The end of both, between a row's last line and the next row's first.
change_row:
        LD A,H
        XOR LINE_BITS
        ADD HL,DE
        POP DE
        JR put_in_block
