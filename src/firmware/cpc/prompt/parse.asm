; Reading a command. HL is the place in the line. A mistake is reported, and ends the line.

SEPARATOR       EQU ":"
QUOTE           EQU '"'

; Reads a bar, a name and its parameters into NAME, PARAMETERS and PARAMETER_COUNT.
; Out: IX = the last parameter, HL = the end of the line or a separator. Changes all.
parse_command:
        LD A,(HL)
        CP "|"
        LD DE,no_bar_text
        JR NZ,fail
        INC HL
        CALL parse_name
        LD IX,PARAMETERS_END
        XOR A
        LD (PARAMETER_COUNT),A
_next:  CALL skip_spaces
        OR A
        RET Z
        CP SEPARATOR
        RET Z
        CP ","
        LD DE,no_comma_text
        JR NZ,fail
        INC HL
        LD A,(PARAMETER_COUNT)
        CP MOST_PARAMETERS
        LD DE,too_many_text
        JR Z,fail
        CALL parse_parameter
        DEC IX
        DEC IX
        LD (IX+0),E
        LD (IX+1),D
        LD A,(PARAMETER_COUNT)
        INC A
        LD (PARAMETER_COUNT),A
        JR _next

; Gives up the line, with the text at DE.
fail:   EX DE,HL
        JP finish

; Copies letters, digits and full stops to NAME, in capitals. Changes AF, B and DE.
parse_name:
        LD DE,NAME
        LD B,0
_next:  CALL read_capital
        CP "."
        JR Z,_take
        CALL digit_value
        JR NC,_end
        CALL read_capital
_take:  LD (DE),A
        INC DE
        INC HL
        INC B
        LD A,B
        CP LONGEST_NAME
        JR C,_next
        CALL read_capital
        CP "."
        JR Z,_long
        CALL digit_value
        JR C,_long
_end:   INC B
        DJNZ _mark
        LD DE,no_name_text
        JR fail
_mark:  DEC DE
        LD A,(DE)
        OR LAST
        LD (DE),A
        RET
_long:  LD DE,long_name_text
        JR fail

; Out: DE = a number, or the address of a string's descriptor. Changes AF and BC.
parse_parameter:
        CALL skip_spaces
        CP QUOTE
        JR Z,parse_string
        CP "-"
        JR Z,_negative
        CP "+"
        JR NZ,parse_number
        INC HL
        JR parse_number
_negative:
        INC HL
        CALL parse_number
        PUSH HL
        LD HL,0
        OR A
        SBC HL,DE
        EX DE,HL
        POP HL
        RET Z
        BIT 7,D
        RET NZ
overflow:
        LD DE,overflow_text
        JR fail

; The string stays in the line. As in BASIC, the end of the line also ends it. Changes AF and BC.
parse_string:
        INC HL
        PUSH HL
        LD C,-1
_next:  INC C
        LD A,(HL)
        OR A
        JR Z,_end
        INC HL
        CP QUOTE
        JR NZ,_next
_end:   EX (SP),HL
        PUSH HL
        LD A,(PARAMETER_COUNT)
        LD E,A
        LD D,0
        LD HL,DESCRIPTORS
        REPT DESCRIPTOR_SIZE
        ADD HL,DE
        ENDM
        POP DE
        PUSH HL
        LD (HL),C
        INC HL
        LD (HL),E
        INC HL
        LD (HL),D
        POP DE
        POP HL
        RET

; Reads decimal, hexadecimal after & or &H, or binary after &X. Out: DE = it. Changes AF and BC.
parse_number:
        CALL skip_spaces
        LD C,10
        CP "&"
        JR NZ,_first
        INC HL
        LD C,16
        CALL read_capital
        CP "H"
        JR Z,_prefix
        CP "X"
        JR NZ,_first
        LD C,2
_prefix:
        INC HL
_first: CALL read_digit
        LD DE,no_value_text
        JP NC,fail
        LD DE,0
_next:  INC HL
        PUSH HL
        LD L,A
        LD H,0
        LD B,C
_times: ADD HL,DE
        JR C,overflow
        DJNZ _times
        EX DE,HL
        POP HL
        CALL read_digit
        JR C,_next
        RET

; Out: carry set if the character at HL is a digit of base C, with A = its value.
read_digit:
        CALL read_capital
        CALL digit_value
        RET NC
        CP C
        RET

; In: A = a character. Out: carry set if it is a digit or a capital, with A = its value, up to 35.
digit_value:
        SUB "0"
        CP 10
        RET C
        SUB "A" - "0"
        CP 26
        RET NC
        ADD A,10
        SCF
        RET

; Out: A = the character at HL, as a capital if it is a letter. Changes F.
read_capital:
        LD A,(HL)
        CP "a"
        RET C
        CP "z" + 1
        RET NC
        SUB "a" - "A"
        RET

; Moves HL past spaces. Out: A = the character there. Changes F.
skip_spaces:
        LD A,(HL)
        CP " "
        RET NZ
        INC HL
        JR skip_spaces

no_bar_text:    DEFB "No BASIC here: commands start with |", 0
no_name_text:   DEFB "A name must follow the |", 0
long_name_text: DEFB "A name has at most 16 characters", 0
no_comma_text:  DEFB "A comma must come before a parameter", 0
no_value_text:  DEFB 'A parameter is a number or a "text"', 0
too_many_text:  DEFB "A command takes at most 32 parameters", 0
overflow_text:  DEFB "A number is from -32768 to 65535", 0
