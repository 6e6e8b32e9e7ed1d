; Where BASIC keeps its program, for chips that load or change one. Applesoft and the built-in BASIC
; agree on all of it.
;
; A line is the address of the next line, its number, its text and a zero. After the last line
; come two more zeros.

.ifndef BASIC_MEMORY_INC
BASIC_MEMORY_INC = 1

TXTTAB  = $67           ; the program
VARTAB  = $69           ; simple variables
ARYTAB  = $6B           ; arrays
STREND  = $6D           ; the end of the arrays
FRETOP  = $6F           ; the lowest string
MEMSIZ  = $73           ; HIMEM
OLDTEXT = $79           ; where CONT goes on; a high byte of 0 forbids it
DATPTR  = $7D           ; where READ goes on
PRGEND  = $AF           ; the end of the program
TXTPTR  = $B8           ; the character being run
ERRFLG  = $D8           ; bit 7 is set by ONERR

LINE_LINK       = 0
LINE_NUMBER     = 2
LINE_TEXT       = 4
LAST_LINE       = 63999

TOKEN_DEL       = $85
TOKEN_GOTO      = $AB
TOKEN_RUN       = $AC
TOKEN_GOSUB     = $B0
TOKEN_REM       = $B2
TOKEN_LIST      = $BC
TOKEN_THEN      = $C4
TOKEN_MINUS     = $C9

.endif
