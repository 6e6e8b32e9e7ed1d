; The addresses that other programs jump to. docs/basic.md says what each takes and returns.

.include "basic.inc"

; An entry that is just another name for a routine.
.macro door name, address, routine
        pinned address
        entry name, address
        jmp routine
.endmacro

        door BASIC,    $E000, cold_start
        door BASIC2,   $E003, warm_start

; What DOS uses.
        door RESTART,  $D43C, warm_start
        door LINKSET,  $D4F2, relink
        door SETPTRS,  $D665, rewind_and_clear
        door NEWSTT,   $D7D2, next_statement
        door ONERROR,  $D865, error_from_dos

; What & and USR routines use.
        door ERROR,    $D412, error
        door FRMNUM,   $DD67, evaluate_number
        door FRMEVL,   $DD7B, evaluate
        door CHKCOM,   $DEBE, expect_comma
        door PTRGET,   $DFE3, find_variable
        door GETBYT,   $E6F8, get_byte
        door GETADR,   $E752, fac_to_address
        door LINPRT,   $ED24, print_unsigned
        door STROUT,   $DB3A, print_text
        door IQERR,    $E199, illegal_quantity
        block error_from_dos
        jmp catch_error
