; The CPC 6128's ports and memory. A port is named by the high byte of its address.

GATE_ARRAY      EQU &7F
CHOOSE_PEN      EQU &00
BORDER_PEN      EQU &10
SET_COLOUR      EQU &40
CONFIGURE       EQU &80         ; with the bits below, and the mode
MODE_BITS       EQU &03
LOWER_OFF_BIT   EQU 2
UPPER_OFF_BIT   EQU 3
LOWER_OFF       EQU 1 << LOWER_OFF_BIT
UPPER_OFF       EQU 1 << UPPER_OFF_BIT
BOTH_OFF        EQU LOWER_OFF + UPPER_OFF
CHOOSE_RAM      EQU &C0

CRTC_SELECT     EQU &BC
CRTC_WRITE      EQU &BD
CRTC_START_HIGH EQU 12

ROM_LATCH       EQU &DF

PRINTER_PORT    EQU &EF
PRINTER_STROBE  EQU &80

PPI_A           EQU &F4         ; the sound chip's data
PPI_B           EQU &F5
FLYBACK_BIT     EQU 0
PRINTER_BUSY    EQU &40
PPI_C           EQU &F6         ; what the sound chip is to do, and the keyboard's row
PSG_IDLE        EQU &00
PSG_READ        EQU &40
PSG_WRITE       EQU &80
PSG_SELECT      EQU &C0
PPI_CONTROL     EQU &F7
PPI_A_OUT       EQU &82
PPI_A_IN        EQU &92

PSG_TONE_A      EQU 0
PSG_MIXER       EQU 7
PSG_VOLUME_A    EQU 8
PSG_KEYBOARD    EQU 14
ALL_MUTED       EQU &3F
TONE_A_ALONE    EQU &3E

KEY_ROWS        EQU 10
KEYS            EQU 8 * KEY_ROWS

SCREEN_ROWS     EQU 25
SCREEN_LINES    EQU 200
ROW_BYTES       EQU 80
SCREEN_SIZE     EQU &4000
LINE_STEP       EQU &08         ; in the high byte, from one line of a character to the next
LINE_BITS       EQU &38
OFFSET_BITS     EQU &07         ; in the high byte: each line wraps round in its own 2K
BASE_BITS       EQU &C0

; The head of an upper ROM
ROM_TYPE        EQU &C000
ROM_VERSION     EQU &C001
ROM_COMMANDS    EQU &C004       ; the address of the names, and then the jumps
ROM_FIRST_ENTRY EQU &C006
ROM_SIZE        EQU &4000
BACKGROUND      EQU 1
ON_BOARD        EQU &80
TYPE_BITS       EQU &03
LAST            EQU &80         ; marks the last character of a name
LONGEST_NAME    EQU 16
