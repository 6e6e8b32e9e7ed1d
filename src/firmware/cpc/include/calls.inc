; The addresses and codes that the firmware's parts use to reach one another as a program would, so
; that a patch takes effect. system/jumpblock.asm has the whole list.

RESET_ENTRY     EQU &00
LOW_JUMP        EQU &08
KL_FAR_PCHL     EQU &1B
PCHL            EQU &1E
RAM_LAM         EQU &20
USER_RESTART    EQU &30

KM_WAIT_CHAR    EQU &BB06
TXT_VDU_ENABLE  EQU &BB54
TXT_OUTPUT      EQU &BB5A
TXT_SET_GRAPHIC EQU &BB63
TXT_GET_CURSOR  EQU &BB78
TXT_SET_M_TABLE EQU &BBAB
TXT_STR_SELECT  EQU &BBB4
GRA_WR_CHAR     EQU &BBFC
KL_ROM_WALK     EQU &BCCB
KL_FIND_COMMAND EQU &BCD4
KL_NEXT_SYNC    EQU &BCFB
KL_DO_SYNC      EQU &BCFE
KL_DONE_SYNC    EQU &BD01
EDIT_LINE       EQU &BD5E

; The indirections
TXT_DRAW_CURSOR   EQU &BDCD
TXT_UNDRAW_CURSOR EQU &BDD0
TXT_WRITE_CHAR    EQU &BDD3
TXT_UNWRITE       EQU &BDD6
TXT_OUT_ACTION    EQU &BDD9
SCR_MODE_CLEAR    EQU &BDEB
KM_TEST_BREAK     EQU &BDEE
MC_WAIT_PRINTER   EQU &BDF1
KM_SCAN_KEYS      EQU &BDF4

; Where the lower ROM sends a program that it has given up
PROMPT_RESUME   EQU &C00C

JUMP_SIZE       EQU 3
STACK_TOP       EQU &C000
LONGEST_LINE    EQU 255
MATRIX_SIZE     EQU 8

BELL            EQU 7
BACKSPACE       EQU 8
FORWARD         EQU 9
LF              EQU 10
CR              EQU 13
