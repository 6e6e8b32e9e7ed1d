; BASIC's zero page. Names in capitals are the ones that other programs rely on. $06-$09, $19,
; $1E-$1F, $CE-$CF, $D7, $E3, $EB-$EF and $FA-$FF are left for them.

WARM_VECTOR     = $00           ; JMP to the warm start
STROUT_VECTOR   = $03           ; JMP to STROUT
USR_VECTOR      = $0A           ; JMP for USR

delimiter       = $0D           ; two characters that end a scan
delimiter2      = $0E
count           = $0F
dimensioning    = $10           ; bit 7: the array reference is in a DIM
VALTYP          = $11           ; $FF if the value or variable is a string, else 0
INTFLG          = $12           ; $80 if the variable is an integer, else 0
in_data         = $13           ; tokeniser, bit 7: inside a DATA statement
input_kind      = $15           ; see input.s
relation        = $16           ; the comparison being made: see expression.s
reserve_pages   = $17           ; collect garbage when fewer pages than this are free

shape           = $1A           ; address of the shape byte being drawn
pen_colour      = $1C           ; HCOLOR as it looks in the pen's byte
pen_row         = $1D
pen_base        = GBASL         ; address of the pen's row
pen_mask        = COLOR         ; the pen's bit, and bit 7

LINNUM          = $50           ; a line number or address
TEMPPT          = $52           ; the first free descriptor in TEMPST
word            = $53           ; scratch number, low byte first
TEMPST          = $55           ; three descriptors, for strings that no variable owns
TEMPST_END      = $5E
INDEX           = $5E           ; scratch pointers
target          = $60
product         = $62           ; five scratch bytes for arithmetic

TXTTAB          = $67           ; the program
VARTAB          = $69           ; simple variables
ARYTAB          = $6B           ; arrays
STREND          = $6D           ; free memory
FRETOP          = $6F           ; the text of strings
FRESPC          = $71           ; the text that was allocated last
MEMSIZ          = $73           ; HIMEM
CURLIN          = $75           ; the line being run; its high byte is $FF in direct mode
OLDLIN          = $77           ; where CONT continues
OLDTEXT         = $79           ; the end of the statement before this one; below $100 if CONT cannot
DATLIN          = $7B           ; the line that READ has reached
DATPTR          = $7D           ; the end of the last item that it took
INPTR           = $7F           ; the same during INPUT, GET or READ
VARNAM          = $81           ; the name of the variable found last
VARPNT          = $83           ; the address of its value
FORPNT          = $85           ; the address of the value being assigned
new_length      = $87           ; the length of the text that was allocated last
series          = $88           ; the next coefficient of a polynomial
whole           = $89           ; the low byte of the whole part that was split off a number

; Packed numbers for the mathematical functions. Others borrow the bytes between calls.
temp1           = $8A
temp2           = $8F
temp3           = $94
LOWTR           = $9B           ; the line or array found last

; The accumulator and the left operand. Each is an exponent (0 for the number 0), four bytes of
; mantissa with the most significant first, a sign in bit 7, and eight more bits of mantissa.
FAC             = $9D
FAC_SIGN        = FAC+5
FAC_GUARD       = FAC+6
ARG             = $A5
ARG_SIGN        = ARG+5
ARG_GUARD       = ARG+6
; A string value is the address of its descriptor. A new descriptor is put together before it.
new_string      = FAC
FAC_STRING      = FAC+3
ARG_STRING      = ARG+3

element         = $AD           ; the index or size that is being worked out for an array
PRGEND          = $AF           ; the end of the program

; CHRGET steps TXTPTR on, and CHRGOT does not. Both pass over spaces and return the character in
; A, with C clear for a digit and Z set at the end of a statement. They keep X and Y.
CHRGET          = $B1
CHRGOT          = $B7
TXTPTR          = $B8
RNDSEED         = $C9           ; five bytes

hires_scratch   = $D0           ; six bytes
LOCK            = $D6           ; bit 7: every command means RUN
ERRFLG          = $D8           ; bit 7: ONERR is in force
ERRLIN          = $DA           ; the line of the last error that it caught
ERRPOS          = $DC           ; OLDTEXT at that time
ERRNUM          = $DE           ; the error's code
ERRSTK          = $DF           ; the stack pointer before the statement that failed
HIRES_X         = $E0           ; the last point that was given
HIRES_Y         = $E2
HCOLOR          = $E4           ; the colour's bits in an even byte
pen_column      = $E5           ; the pen's byte within its row
HPAGE           = $E6           ; the high byte of the page that is drawn on
SCALE           = $E7
SHAPE_TABLE     = $E8
COLLISIONS      = $EA           ; dots of the last shape that already had its colour
SPEED           = $F1           ; 256 - SPEED=
TRACING         = $F2           ; bit 7
FLASH_BIT       = $F3           ; ORed into printed characters
handler_text    = $F4           ; the line number in the ONERR statement
handler_line    = $F6           ; the line that holds that statement
statement_stack = $F8           ; the stack pointer between statements
ROTATION        = $F9
