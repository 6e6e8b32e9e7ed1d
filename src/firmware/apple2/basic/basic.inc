; What every file of BASIC shares: the way code is laid out, variables, tokens and error codes.
;
; A routine may change A, X, Y and the scratch variables unless its comment says otherwise.
; "AY" is an address or number with its low byte in A. "The text" is what TXTPTR points to; a
; routine that reads some leaves TXTPTR on the first character after it that is not a space.

.include "entry.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "variables.inc"
.include "tokens.inc"

.autoimport on

; Names a place inside a block for other files.
.macro public name
        .export name
name:
.endmacro

; Starts a block that pack.py may put anywhere. Code neither falls nor branches out of a block.
.macro block name
        .segment .concat("B_", .string(name))
        public name
.endmacro

; Starts a block at a fixed address.
.macro pinned address
        .segment .sprintf("AT_%04X", address)
.endmacro

; Steps over the next two-byte instruction by making it the operand of a BIT. Changes N, V and Z.
.macro skip2
        .byte $2C
.endmacro

.macro ld_ay address
        lda address
        ldy address+1
.endmacro

.macro st_ay address
        sta address
        sty address+1
.endmacro

.macro point_ay address
        lda #<(address)
        ldy #>(address)
.endmacro

; Text with bit 7 set in its last character.
.macro marked_text text
        .repeat .strlen(text) - 1, i
        .byte .strat(text, i)
        .endrepeat
        .byte .strat(text, .strlen(text) - 1) | $80
.endmacro

; What PEEK(222) gives. Each code is also the offset of its message.
ERR_NEXT_WITHOUT_FOR    = 0
ERR_SYNTAX              = 16
ERR_RETURN_WITHOUT_GOSUB = 22
ERR_OUT_OF_DATA         = 42
ERR_ILLEGAL_QUANTITY    = 53
ERR_OVERFLOW            = 69
ERR_OUT_OF_MEMORY       = 77
ERR_UNDEFINED_STATEMENT = 90
ERR_BAD_SUBSCRIPT       = 107
ERR_REDIMENSIONED       = 120
ERR_DIVISION_BY_ZERO    = 133
ERR_ILLEGAL_DIRECT      = 149
ERR_TYPE_MISMATCH       = 163
ERR_STRING_TOO_LONG     = 176
ERR_TOO_COMPLEX         = 191
ERR_CANT_CONTINUE       = 210
ERR_UNDEFINED_FUNCTION  = 224
ERR_BAD_RESPONSE        = 254           ; these two have no message, and reach only ONERR
ERR_INTERRUPT           = 255

QUOTE           = '"'
RETURN          = $0D
BEL             = $07
KEY_INTERRUPT   = $83                   ; Ctrl-C
PROMPT_NONE     = $80
OP_JMP          = $4C

PROGRAM_START   = $0801
LINE_HEADER     = 4                     ; the address of the next line, then the line number
FLOAT_SIZE      = 5
DESCRIPTOR_SIZE = 3                     ; a string's length, then the address of its text
VARIABLE_SIZE   = 7                     ; two bytes of name, five of value
ARRAY_HEADER    = 5                     ; name, size in bytes, number of dimensions
EXPONENT_BIAS   = $80                   ; the exponent of the numbers from 1/2 up to 1

NUMBER_TEXT     = STACK                 ; where format_number writes
STACK_MARGIN    = $38                   ; kept for that text, calls, output hooks and interrupts
CONSTANTS       = $D000                 ; all in one page, so that one byte names a constant
