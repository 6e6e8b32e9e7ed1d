; ROM 0 of the built-in CPC firmware. In BASIC's place, it initialises the background ROMs and then
; runs their commands as they are typed.

        INCLUDE "hardware.inc"
        INCLUDE "calls.inc"
        INCLUDE "macros.inc"
        INCLUDE "variables.inc"

MOST_PARAMETERS EQU 32
DESCRIPTOR_SIZE EQU 3           ; a string's length and address
FIRST_DEFINABLE EQU 240         ; as in BASIC, programs may redraw the characters from here

; As in BASIC, the parameters are at the top of the stack.
PARAMETERS_END  EQU STACK_TOP
PARAMETERS      EQU PARAMETERS_END - MOST_PARAMETERS * 2

; ROMs find the free memory through BASIC 1.1's pointers, so those describe an empty program.
HIMEM           EQU &AE5E
BEFORE_PROGRAM  EQU &AE64
AFTER_PROGRAM   EQU &AE66       ; and three more: the variables, the arrays and the free memory
BELOW_STRINGS   EQU &B071
PROGRAM_OFFSET  EQU &12F        ; from the lowest free byte
EMPTY_PROGRAM   EQU 3

; A foreground program has the RAM from &AC00, but ROMs borrow the start of it.
free    DEFL &AE80
        VARIABLE PARAMETER_COUNT, 1
        VARIABLE NAME, LONGEST_NAME
        VARIABLE LINE, LONGEST_LINE + 1
        VARIABLE DESCRIPTORS, MOST_PARAMETERS * DESCRIPTOR_SIZE
        VARIABLE NEXT_COMMAND, 2

        ORG ROM_TYPE
        DEFB ON_BOARD
        DEFB 1, 2, 0            ; programs tell a CPC 6128 by this version
        DEFW names
        JP start
        JP start
        AT PROMPT_RESUME
        JP ready

; Programs leave by asking for BASIC.
names:  DEFB "PROMP", "T" + LAST
        DEFB "BASI", "C" + LAST
        DEFB 0

; The foreground program. In: DE, HL = the lowest and highest free byte. Never returns.
start:  LD SP,STACK_TOP
        PUSH HL
        LD HL,title_text
        CALL print
        POP HL
        CALL KL_ROM_WALK
        CALL share_out_memory
        LD A,1
        LD (PROMPT_RUNNING),A
        LD HL,advice_text

; Prints the text at HL on a line of its own, and goes on as `ready`.
finish: CALL start_line
        CALL print

; Takes commands for ever, whatever the last one left behind.
ready:  LD SP,STACK_TOP
        CALL start_line
        LD HL,ready_text
        CALL print
_read:  LD HL,LINE
        LD (HL),0
        LD A,1
        LD (AT_PROMPT),A
        CALL EDIT_LINE
        LD A,0
        LD (AT_PROMPT),A
        JR NC,_break
        CALL new_line
        CALL skip_spaces
        OR A
        JR Z,_read
_next:  LD SP,PARAMETERS
        CALL find_command
        LD SP,IX
        CALL KL_FAR_PCHL
        CALL run_events
        LD HL,(NEXT_COMMAND)
        LD A,(HL)
        OR A
        JR Z,ready
        INC HL
        CALL skip_spaces
        OR A
        JR NZ,_next
        JR ready
_break: LD HL,break_text
        CALL print
        JR _read

; Reads the command at HL, and finds it. Out: HL and C = its entry and ROM. As in BASIC, A = the
; number of parameters, B = 32 less that, IX = the address of the last, and DE = its value.
find_command:
        CALL parse_command
        LD (NEXT_COMMAND),HL
        LD HL,NAME
        CALL KL_FIND_COMMAND
        JR NC,_unknown
        LD E,(IX+0)
        LD D,(IX+1)
        LD A,(PARAMETER_COUNT)
        NEG
        ADD A,MOST_PARAMETERS
        LD B,A
        LD A,(PARAMETER_COUNT)
        OR A
        RET
_unknown:
        LD HL,unknown_text
        JR finish

; Clears the free memory, takes room for the redrawn characters, and notes where the rest is.
; In: DE, HL = the lowest and highest free byte. Changes all.
share_out_memory:
        CALL clear_free_memory
        EX DE,HL
        LD BC,PROGRAM_OFFSET
        ADD HL,BC
        LD (BEFORE_PROGRAM),HL
        LD BC,EMPTY_PROGRAM
        ADD HL,BC
        REPT 4, pointer
        LD (AFTER_PROGRAM + 2 * pointer),HL
        ENDM
        LD HL,-(256 - FIRST_DEFINABLE) * MATRIX_SIZE
        ADD HL,DE
        LD (HIMEM),HL
        LD (BELOW_STRINGS),HL
        INC HL
        LD DE,FIRST_DEFINABLE
        JP TXT_SET_M_TABLE

; In: DE, HL = the lowest and highest free byte. Changes AF and BC.
clear_free_memory:
        PUSH DE
        PUSH HL
        XOR A
        SBC HL,DE
        JR C,_done
        JR Z,_done
        LD B,H
        LD C,L
        LD H,D
        LD L,E
        LD (HL),A
        INC DE
        LDIR
_done:  POP HL
        POP DE
        RET

; Runs the synchronous events that are due. Changes all.
run_events:
        CALL KL_NEXT_SYNC
        RET NC
        PUSH AF
        PUSH HL
        CALL KL_DO_SYNC
        POP HL
        POP AF
        CALL KL_DONE_SYNC
        JR run_events

; Makes sure that what is printed next is seen, at the start of a line. Changes AF.
start_line:
        PUSH HL
        XOR A
        CALL TXT_STR_SELECT
        XOR A
        CALL TXT_SET_GRAPHIC
        CALL TXT_VDU_ENABLE
        CALL TXT_GET_CURSOR
        DEC H
        POP HL
        RET Z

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

title_text:
        DEFB LF, " ROM Bench CPC firmware", CR, LF, LF, 0
advice_text:
        DEFB ' Type a command: |NAME,1,&C000,"text"', CR, LF, LF, 0
ready_text:
        DEFB "Ready", CR, LF, 0
break_text:
        DEFB "*Break*", CR, LF, 0
unknown_text:
        DEFB "Unknown command", 0

        INCLUDE "parse.asm"

        AT ROM_TYPE + ROM_SIZE - 1
        DEFB &FF
