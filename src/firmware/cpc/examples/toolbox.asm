; Toolbox: a background ROM for the Amstrad CPC. It runs in any socket. To build it:
;
;   pasmo toolbox.asm toolbox.rom
;
;   |ROMS                   lists the ROMs, with their types and versions
;   |HEX,address,rows       shows RAM; with no parameters it goes on from the last time
;   |SAY,"text",times       prints a text; on a CPC 464, pass @a$
;   |SUM,1,2,-3             adds numbers
;
; No command leads to the routines "greet" and "uptime" yet. Give them one in the editor.
;
; A command is entered with A = the number of parameters, IX = the address of the last, and IY = the
; ROM's workspace. Each parameter is a word, and earlier ones lie at higher addresses. For a string,
; the word points to its length and its address. A command may change any register but the
; alternate ones.

TXT_OUTPUT      EQU &BB5A       ; prints A; keeps all
KL_ROM_SELECT   EQU &B90F       ; maps in ROM C; out: BC = how to undo that; changes AF
KL_ROM_DESELECT EQU &B918       ; undoes it; changes BC
KL_TIME_PLEASE  EQU &BD0D       ; out: DEHL = the time in 300ths of a second

ROM_TYPE        EQU &C000
ROM_VERSION     EQU &C001
ROM_NAMES       EQU &C004
ROM_SIZE        EQU &4000
ROM_COUNT       EQU 16
BACKGROUND      EQU 1
ON_BOARD        EQU &80         ; the type of ROM 0, which also answers for an empty socket
LAST            EQU &80         ; marks the last character of a name
LONGEST_NAME    EQU 16
LF              EQU 10
CR              EQU 13
DELETE          EQU 127

TICKS_A_SECOND  EQU 300
BYTES_A_ROW     EQU 8
USUAL_ROWS      EQU 4

; The workspace, from IY. It starts with a copy of "reader".
NEXT_ADDRESS    EQU READER_SIZE ; where |HEX goes on
WORKSPACE_SIZE  EQU NEXT_ADDRESS + 2

        ORG ROM_TYPE

        DEFB BACKGROUND
version:
        DEFB 1, 0, 0
        DEFW names

; One jump for each name, in the same order.
        JP initialise
        JP roms
        JP hex
        JP say
        JP sum

; The space in the first name keeps anyone from typing it.
names:  DEFB "TOOLBOX RO", "M" + LAST
        DEFB "ROM", "S" + LAST
        DEFB "HE", "X" + LAST
        DEFB "SA", "Y" + LAST
        DEFB "SU", "M" + LAST
        DEFB 0

; Prints a greeting. It waits for a command.
greet:  LD HL,greeting
        CALL print
        RET

; Prints the time since the last reset. It waits for a command too.
uptime: LD HL,uptime_text
        CALL print
        CALL KL_TIME_PLEASE
        LD BC,TICKS_A_SECOND
        CALL divide
        CALL print_decimal
        LD HL,seconds_text
        JP print

; Reserves the workspace and signs on. The firmware calls this after each reset.
; In: DE, HL = the lowest and highest free byte. Out: the same, less the workspace; carry set.
initialise:
        PUSH DE
        LD DE,-WORKSPACE_SIZE
        ADD HL,DE
        PUSH HL
        INC HL                  ; this is IY from now on
        EX DE,HL
        LD HL,reader
        LD BC,READER_SIZE
        LDIR
        XOR A                   ; NEXT_ADDRESS follows
        LD (DE),A
        INC DE
        LD (DE),A
        LD HL,sign_on
        CALL print
        CALL own_version
        CALL new_line
        CALL new_line
        POP HL
        POP DE
        SCF
        RET

; Prints this ROM's version. Changes AF, BC, DE and HL.
own_version:
        LD A,(version)
        LD HL,(version + 1)

; Prints a version as 1.23. In: A, L, H = its three bytes. Changes AF, BC, DE and HL.
print_version:
        PUSH HL
        CALL print_byte
        LD A,"."
        CALL TXT_OUTPUT
        POP HL
        PUSH HL
        LD A,L
        CALL print_byte
        POP AF
        JP print_byte

; |ROMS
roms:   LD C,0
roms_next:
        LD HL,ROM_TYPE
        CALL read_rom
        INC C
        DEC C
        JR Z,roms_show
        CP ON_BOARD
        JR Z,roms_skip
roms_show:
        PUSH BC
        CALL describe_rom
        POP BC
roms_skip:
        INC C
        LD A,C
        CP ROM_COUNT
        JR C,roms_next
        RET

; Prints a ROM's row. In: C = its number, A = its type. Changes AF, BC, DE and HL.
describe_rom:
        PUSH BC
        PUSH AF
        LD A,C
        CP 10
        CALL C,space
        LD A,C
        CALL print_byte
        POP AF
        AND NOT ON_BOARD
        LD HL,foreground_text
        JR Z,describe_type
        DEC A
        LD HL,background_text
        JR Z,describe_type
        DEC A
        LD HL,extension_text
        JR Z,describe_type
        LD HL,unknown_text
describe_type:
        CALL print
        POP BC
        LD HL,ROM_VERSION + 1
        CALL read_rom_word
        PUSH HL
        LD HL,ROM_VERSION
        CALL read_rom
        POP HL
        PUSH BC
        CALL print_version
        POP BC
        CALL space
        LD HL,ROM_NAMES
        CALL read_rom_word
        LD B,LONGEST_NAME
describe_name:
        CALL read_rom
        INC HL
        PUSH AF
        AND NOT LAST
        CALL print_visible
        POP AF
        AND LAST
        JP NZ,new_line
        DJNZ describe_name
        JP new_line

; In: C = a ROM's number, HL = an address in it. Out: HL = the word there. Changes AF.
read_rom_word:
        CALL read_rom
        PUSH AF
        INC HL
        CALL read_rom
        LD H,A
        POP AF
        LD L,A
        RET

; In: C = a ROM's number, HL = an address in it. Out: A = the byte there. Keeps BC, DE and HL.
read_rom:
        JP (IY)

; The other ROM takes this one's place, so this part runs from the workspace.
reader: PUSH BC
        CALL KL_ROM_SELECT
        LD A,(HL)
        CALL KL_ROM_DESELECT
        POP BC
        RET
READER_SIZE     EQU $ - reader

; |HEX, |HEX,address or |HEX,address,rows. From &C000 it shows this ROM.
hex:    LD L,(IY+NEXT_ADDRESS)
        LD H,(IY+NEXT_ADDRESS+1)
        LD C,USUAL_ROWS
        OR A
        JR Z,hex_row
        DEC A
        JR Z,hex_address
        DEC A
        JR NZ,hex_usage
        CALL take_count
        JR NC,hex_usage
hex_address:
        CALL take_parameter
hex_row:
        LD A,H
        CALL print_hex
        LD A,L
        CALL print_hex
        PUSH HL
        LD B,BYTES_A_ROW
hex_byte:
        CALL space
        LD A,(HL)
        CALL print_hex
        INC HL
        DJNZ hex_byte
        CALL space
        POP HL
        LD B,BYTES_A_ROW
hex_character:
        LD A,(HL)
        CALL print_visible
        INC HL
        DJNZ hex_character
        CALL new_line
        DEC C
        JR NZ,hex_row
        LD (IY+NEXT_ADDRESS),L
        LD (IY+NEXT_ADDRESS+1),H
        RET
hex_usage:
        LD HL,hex_usage_text
        JP print

; |SAY,"text" or |SAY,"text",times
say:    LD C,1
        DEC A
        JR Z,say_string
        DEC A
        JR NZ,say_usage
        CALL take_count
        JR NC,say_usage
say_string:
        CALL take_parameter
        LD A,(HL)               ; the length
        INC HL
        LD E,(HL)
        INC HL
        LD D,(HL)
        LD L,A
say_line:
        PUSH DE
        LD B,L
        INC B
        JR say_count
say_character:
        LD A,(DE)
        CALL TXT_OUTPUT
        INC DE
say_count:
        DJNZ say_character
        CALL new_line
        POP DE
        DEC C
        JR NZ,say_line
        RET
say_usage:
        LD HL,say_usage_text
        JP print

; |SUM,number,number,... The sum is a 16-bit word, shown signed and in hexadecimal.
sum:    OR A
        LD HL,sum_usage_text
        JP Z,print
        LD B,A
        LD DE,0
sum_next:
        CALL take_parameter
        ADD HL,DE
        EX DE,HL
        DJNZ sum_next
        PUSH DE
        LD H,D
        LD L,E
        BIT 7,D
        JR Z,sum_print
        LD A,"-"
        CALL TXT_OUTPUT
        LD HL,0
        OR A
        SBC HL,DE
sum_print:
        LD DE,0
        CALL print_decimal
        LD HL,hex_mark_text
        CALL print
        POP HL
        LD A,H
        CALL print_hex
        LD A,L
        CALL print_hex
        JP new_line

; Takes the last parameter that is left. Out: HL = it, IX = the one before. Keeps the rest.
take_parameter:
        LD L,(IX+0)
        LD H,(IX+1)
        INC IX
        INC IX
        RET

; The same for a count. Out: C = it; carry set if it is from 1 to 255. Changes A and HL.
take_count:
        CALL take_parameter
        LD C,L
        LD A,H
        OR A
        RET NZ
        CP L
        RET

; Prints A in decimal. Changes AF, BC, DE and HL.
print_byte:
        LD DE,0
        LD H,D
        LD L,A

; Prints DEHL in decimal. Changes AF, BC, DE and HL.
print_decimal:
        LD BC,10
        CALL divide
        PUSH BC
        LD A,D
        OR E
        OR H
        OR L
        CALL NZ,print_decimal
        POP BC
        LD A,C
        JR print_digit

; Divides DEHL by BC, which is under &8000. Out: DEHL = the quotient, BC = the rest. Changes AF.
divide: PUSH IX
        PUSH HL
        POP IX
        LD HL,0
        LD A,32
divide_bit:
        ADD IX,IX
        RL E
        RL D
        ADC HL,HL
        SBC HL,BC
        INC IX
        JR NC,divide_next
        ADD HL,BC
        DEC IX
divide_next:
        DEC A
        JR NZ,divide_bit
        LD B,H
        LD C,L
        PUSH IX
        POP HL
        POP IX
        RET

; Prints A as two hexadecimal digits. Changes AF.
print_hex:
        PUSH AF
        RRCA
        RRCA
        RRCA
        RRCA
        CALL print_digit
        POP AF

; Prints the low four bits of A as a digit. Changes AF.
print_digit:
        AND &0F
        CP 10
        JR C,print_numeral
        ADD A,"A" - "0" - 10
print_numeral:
        ADD A,"0"
        JP TXT_OUTPUT

; Prints A if it is printable ASCII, or else a full stop. Changes AF.
print_visible:
        CP DELETE
        JR NC,print_stop
        CP " "
        JP NC,TXT_OUTPUT
print_stop:
        LD A,"."
        JP TXT_OUTPUT

; Prints a space. Changes A.
space:  LD A," "
        JP TXT_OUTPUT

; Starts a new line. Changes A.
new_line:
        LD A,CR
        CALL TXT_OUTPUT
        LD A,LF
        JP TXT_OUTPUT

; Prints the text at HL, which ends with 0. Changes AF and HL.
print:  LD A,(HL)
        OR A
        RET Z
        CALL TXT_OUTPUT
        INC HL
        JR print

sign_on:         DEFB " Toolbox ROM ", 0
greeting:        DEFB "Hello from the Toolbox ROM", CR, LF, 0
uptime_text:     DEFB "Running for ", 0
seconds_text:    DEFB " s", CR, LF, 0
foreground_text: DEFB " foreground ", 0
background_text: DEFB " background ", 0
extension_text:  DEFB " extension  ", 0
unknown_text:    DEFB " unknown    ", 0
hex_mark_text:   DEFB " = &", 0
hex_usage_text:  DEFB "Use |HEX,address,rows (1 to 255)", CR, LF, 0
say_usage_text:  DEFB 'Use |SAY,"text",times (1 to 255)', CR, LF, 0
sum_usage_text:  DEFB "Use |SUM,number,number,...", CR, LF, 0

; The rest is free, and left as an erased EPROM has it.
        DEFS ROM_TYPE + ROM_SIZE - $, &FF
