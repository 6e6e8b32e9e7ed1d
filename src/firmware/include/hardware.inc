; The Apple II+ memory map and soft switches.

.ifndef HARDWARE_INC
HARDWARE_INC = 1

STACK           = $0100
TEXT_PAGE1      = $0400
TEXT_PAGE2      = $0800
HIRES_PAGE1     = $2000
HIRES_PAGE2     = $4000

SCREEN_COLUMNS  = 40
SCREEN_ROWS     = 24
MIXED_TEXT_ROW  = 20            ; the first of the four text rows under mixed graphics
LORES_ROWS      = 48

KBD             = $C000         ; the last key; bit 7 is set until KBDSTRB is touched
KBDSTRB         = $C010
TAPEOUT         = $C020         ; toggles the cassette output
SPKR            = $C030         ; toggles the speaker
TXTCLR          = $C050         ; graphics
TXTSET          = $C051         ; text
MIXCLR          = $C052         ; full-screen graphics
MIXSET          = $C053         ; four rows of text under the graphics
LOWSCR          = $C054         ; page 1
HISCR           = $C055         ; page 2
LORES           = $C056
HIRES           = $C057
AN0OFF          = $C058         ; game port annunciators
AN0ON           = $C059
AN1OFF          = $C05A
AN1ON           = $C05B
AN2OFF          = $C05C
AN2ON           = $C05D
AN3OFF          = $C05E
AN3ON           = $C05F
TAPEIN          = $C060         ; bit 7 is the cassette input
BUTN0           = $C061         ; bit 7 is set while the button is down
BUTN1           = $C062
BUTN2           = $C063
PADDL0          = $C064         ; four timers; bit 7 is set until one runs out
PTRIG           = $C070         ; starts the paddle timers

SLOT_IO         = $C080         ; + slot * 16: a card's sixteen registers
SLOT_ROM        = $C000         ; + slot * 256: a card's own page
EXPANSION_ROM   = $C800         ; 2K that belongs to the card whose page was read last
CLRROM          = $CFFF         ; makes every card give up EXPANSION_ROM

; Characters as the keyboard gives them and COUT takes them, with bit 7 set.
KEY_CTRL_C      = $83
KEY_BELL        = $87
KEY_LEFT        = $88
KEY_LINE_FEED   = $8A
KEY_RETURN      = $8D
KEY_CTRL_S      = $93
KEY_RIGHT       = $95
KEY_CTRL_X      = $98
KEY_ESC         = $9B
KEY_SPACE       = $A0

.endif
