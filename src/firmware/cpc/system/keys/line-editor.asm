; The line editor. In its routines HL points to the character under the cursor, and the line ends
; with 0. Each may change AF, BC and DE.

; EDIT LINE. Shows the line, and lets the user change it until Return or Escape.
; In: HL = 256 bytes of RAM outside the ROMs, with the line. Out: carry set and A = CR, or no carry
; and A = ESCAPE. The cursor is after the line. Keeps the rest.
edit_line:
        KEEP
        LD (EDIT_BUFFER),HL
        CALL show_line
_key:   CALL txt_cur_on
        CALL KM_WAIT_CHAR
        CALL txt_cur_off
        CP CR
        JR Z,_enter
        CP ESCAPE
        JR Z,_escape
        CALL obey_key
        JR _key
_enter: CALL go_to_end
        LD HL,(EDIT_BUFFER)
        LD A,(HL)
        OR A
        LD DE,LAST_LINE
        CALL NZ,copy_line
        LD A,CR
        SCF
        RET
_escape:
        CALL go_to_end
        LD A,ESCAPE
        OR A
        RET

; Does what character A asks.
obey_key:
        CP DELETE
        JR Z,delete_left
        CP CLEAR
        JR Z,delete_here
        CP LEFT_KEY
        JR Z,go_left
        CP RIGHT_KEY
        JR Z,go_right
        CP LEFT_KEY + CONTROLLED
        JR Z,go_to_start
        CP RIGHT_KEY + CONTROLLED
        JR Z,go_to_end
        CP UP_KEY
        JR Z,recall_line
        CP DOWN_KEY
        JR Z,erase_line
        CP " "
        RET C
        CP COPY
        JR C,insert_character
        RET

; These two move by a character. Out: Z set if they could not.
go_left:
        LD A,(EDIT_BUFFER)
        CP L
        RET Z
        DEC HL
        LD A,BACKSPACE
        JP TXT_OUTPUT
go_right:
        LD A,(HL)
        OR A
        RET Z
        INC HL
        LD A,FORWARD
        JP TXT_OUTPUT

; These two move as far as they can.
go_to_start:
        CALL go_left
        JR NZ,go_to_start
        RET

go_to_end:
        CALL go_right
        JR NZ,go_to_end
        RET

; These two delete a character, and close the gap.
delete_left:
        CALL go_left
        RET Z
delete_here:
        LD A,(HL)
        OR A
        RET Z
        PUSH HL
        LD D,H
        LD E,L
        INC HL
        CALL copy_line
        LD HL,LINE_LENGTH
        DEC (HL)
        POP HL
        PUSH HL
        CALL show_rest
        LD A," "
        CALL txt_wr_char
        INC HL
        JR go_back

; Deletes every character.
erase_line:
        CALL go_to_end
_next:  LD A,(LINE_LENGTH)
        OR A
        RET Z
        CALL delete_left
        JR _next

; Replaces the line with the last one that was entered.
recall_line:
        CALL erase_line
        PUSH HL
        LD DE,LAST_LINE
        EX DE,HL
        CALL copy_line
        POP HL

; Prints a new line, from its start at HL, and measures it.
show_line:
        CALL show_rest
        LD A,(EDIT_BUFFER)
        NEG
        ADD A,L
        LD (LINE_LENGTH),A
        RET

; Inserts character A, or rings if the line is full.
insert_character:
        LD C,A
        LD A,(LINE_LENGTH)
        CP LONGEST_LINE
        JP Z,ring_bell
        INC A
        LD (LINE_LENGTH),A
        PUSH HL
_shift: LD A,(HL)
        LD (HL),C
        INC HL
        LD C,A
        OR A
        JR NZ,_shift
        LD (HL),A
        POP HL
        INC HL
        PUSH HL
        DEC HL
        CALL show_rest

; Moves left to the place that is on the stack.
go_back:
        POP DE
_next:  OR A
        SBC HL,DE
        ADD HL,DE
        RET Z
        DEC HL
        LD A,BACKSPACE
        CALL TXT_OUTPUT
        JR _next

; Prints up to the end of the line.
show_rest:
        LD A,(HL)
        OR A
        RET Z
        CALL txt_wr_char
        INC HL
        JR show_rest

; Copies the text at HL to DE, with its 0.
copy_line:
        LD A,(HL)
        LDI
        OR A
        JR NZ,copy_line
        RET
