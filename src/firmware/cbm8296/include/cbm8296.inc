; The CBM 8296's hardware, and the calls and variables that Commodore's firmware and ROM Bench's
; have in common.

.ifndef CBM8296_INC
CBM8296_INC = 1

; Text is PETSCII. Small letters in the source are the unshifted ones, which both character sets
; can show.
.repeat 26, letter
    .charmap $61 + letter, $41 + letter
    .charmap $41 + letter, $C1 + letter
.endrepeat

; Control characters
SHIFTED         = $80
KEY_STOP        = $03
BELL            = $07
TAB             = $09
RETURN          = $0D
TEXT_SET        = $0E
WINDOW_START    = $0F
CURSOR_DOWN     = $11
REVERSE_ON      = $12
HOME            = $13
DELETE          = $14
DELETE_ROW      = $15
ERASE_END       = $16
SCROLL_UP       = $19
ESCAPE          = $1B
CURSOR_RIGHT    = $1D
TOGGLE_TAB      = SHIFTED | TAB
GRAPHICS_SET    = SHIFTED | TEXT_SET
WINDOW_END      = SHIFTED | WINDOW_START
CURSOR_UP       = SHIFTED | CURSOR_DOWN
REVERSE_OFF     = SHIFTED | REVERSE_ON
CLEAR           = SHIFTED | HOME
INSERT          = SHIFTED | DELETE
INSERT_ROW      = SHIFTED | DELETE_ROW
ERASE_START     = SHIFTED | ERASE_END
SCROLL_DOWN     = SHIFTED | SCROLL_UP
CURSOR_LEFT     = SHIFTED | CURSOR_RIGHT

; Calls
CLRCHN          = $FFCC         ; makes the keyboard and screen the input and output; keeps X, Y
CHRIN           = $FFCF         ; returns the next character of an edited line; keeps X, Y
CHROUT          = $FFD2         ; prints A; keeps A, X, Y
STOP            = $FFE1         ; returns only if the STOP key is up; keeps X, Y
GETIN           = $FFE4         ; returns a key, or 0 and Z; Commodore's keeps no register
CLALL           = $FFE7         ; forgets all files, then as CLRCHN
UDTIM           = $FFEA         ; advances the clock by a frame; keeps Y

; Variables
TIME            = $8D           ; sixtieths of a second in three bytes, high first
IRQ_HOOK        = $90           ; entered with A, X and Y pushed, in that order
BRK_HOOK        = $92           ; the same
NMI_HOOK        = $94           ; entered with no register pushed
IO_STATUS       = $96
KEY_HELD        = $97           ; $FF for none
SHIFT_HELD      = $98           ; 0 or 1
STOP_ROW        = $9B           ; the keyboard row that has the STOP key
KEY_COUNT       = $9E
REVERSE         = $9F           ; not 0 while printing in reverse
CURSOR_OFF      = $A7           ; 0 lets the cursor blink
OPEN_FILES      = $AE
INPUT_DEVICE    = $AF
OUTPUT_DEVICE   = $B0
ROW_ADDRESS     = $C4           ; of the cursor's row
COLUMN          = $C6
QUOTED          = $CD           ; not 0 after an opening quote
WINDOW_RIGHT    = $D5
ROW             = $D8
INSERTS         = $DC           ; places opened by INSERT and not yet filled
WINDOW_TOP      = $E0
WINDOW_BOTTOM   = $E1
WINDOW_LEFT     = $E2
KEY_LIMIT       = $E3           ; the last place in the key buffer that may be used
BELL_LENGTH     = $E7           ; 0 silences it
KEY_BUFFER      = $026F
TAB_STOPS       = $03EE         ; a bit for each column

; The processor
STACK           = $0100
NMI_VECTOR      = $FFFA
IRQ_VECTOR      = $FFFE
FLAG_I          = $04
FLAG_B          = $10

; The screen
SCREEN          = $8000
COLUMNS         = 80
ROWS            = 25

; The 6520 for the keyboard and the frame interrupt, and the one for the IEEE-488 bus
KEYBOARD_PIA    = $E810
IEEE_PIA        = $E820
PIA_A           = 0
PIA_A_CONTROL   = 1
PIA_B           = 2
PIA_B_CONTROL   = 3

; The 6522
VIA_B           = $E840
VIA_B_DIRECTION = $E842
VIA_A_DIRECTION = $E843
VIA_TIMER_2     = $E848
VIA_SHIFT       = $E84A
VIA_AUXILIARY   = $E84B
VIA_PERIPHERAL  = $E84C
VIA_ENABLE      = $E84E
USER_PORT       = $E84F

; The CRT controller
CRTC_SELECT     = $E880
CRTC_VALUE      = $E881

; The expansion memory's control register. It cannot be read.
CONTROL         = $FFF0
EXPANSION_ON    = $80
PEEK_IO         = $40
PEEK_SCREEN     = $20
SELECT_BLOCK_3  = $08           ; in place of block 2, at $C000
SELECT_BLOCK_1  = $04           ; in place of block 0, at $8000
PROTECT_HIGH    = $02
PROTECT_LOW     = $01

.endif
