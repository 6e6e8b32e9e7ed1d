; ROM 0 of the built-in CPC firmware. In BASIC's place, it initialises the background ROMs and then
; runs their commands as they are typed.

        INCLUDE "hardware.inc"
        INCLUDE "calls.inc"
        INCLUDE "macros.inc"
        INCLUDE "variables.inc"

MOST_PARAMETERS EQU 32
DESCRIPTOR_SIZE EQU 3           ; a string's length and address
FIRST_DEFINABLE EQU 240         ; as in BASIC, programs may redraw the characters from here

; A foreground program has the RAM from &AC00.
free    DEFL &AC00
        VARIABLE PARAMETERS, MOST_PARAMETERS * 2
PARAMETERS_END  EQU free
        VARIABLE PARAMETER_COUNT, 1
        VARIABLE NAME, LONGEST_NAME
        VARIABLE LINE, LONGEST_LINE + 1
        VARIABLE DESCRIPTORS, MOST_PARAMETERS * DESCRIPTOR_SIZE
        VARIABLE NEXT_COMMAND, 2
free    DEFL &AF00
        VARIABLE OWN_MATRICES, (256 - FIRST_DEFINABLE) * MATRIX_SIZE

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

; In: DE, HL = the lowest and highest free byte.
start:  LD SP,STACK_TOP
        PUSH DE
        PUSH HL
        LD HL,title_text
        CALL print
        LD DE,FIRST_DEFINABLE
        LD HL,OWN_MATRICES
        CALL TXT_SET_M_TABLE
        POP HL
        POP DE
        CALL KL_ROM_WALK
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
_next:  CALL run_command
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

; Runs the command at HL as BASIC does: with A = the number of parameters, and IX = the address of
; the last, which is also in DE. Changes all.
run_command:
        CALL parse_command
        LD (NEXT_COMMAND),HL
        PUSH IX
        LD HL,NAME
        CALL KL_FIND_COMMAND
        POP IX
        JR NC,_unknown
        LD E,(IX+0)
        LD D,(IX+1)
        LD A,(PARAMETER_COUNT)
        JP KL_FAR_PCHL
_unknown:
        LD HL,unknown_text
        JR finish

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
        RET

; Makes sure that what is printed next is seen, at the start of a line. Changes AF.
start_line:
        PUSH HL
        XOR A
        CALL TXT_STR_SELECT
        CALL TXT_VDU_ENABLE
        CALL TXT_GET_CURSOR
        DEC H
        POP HL
        RET Z

; Changes A.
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
