; The firmware's RAM, which is cleared whenever a foreground program starts.

VARIABLES       EQU &B100
VARIABLES_END   EQU &B900

KEY_QUEUE_SIZE  EQU 20
KEY_SIZE        EQU 4           ; alone, with Shift, with Control, and whether it repeats
EXPANSION_SIZE  EQU 152
STREAM_COUNT    EQU 8
CONTROL_CODES   EQU 32
INK_COUNT       EQU 16
EVENT_SIZE      EQU 7
BACKGROUND_ROMS EQU 16

free    DEFL VARIABLES

; The interrupt's own stack is also that of asynchronous events.
        VARIABLE INTERRUPT_STACK, 192
INTERRUPT_STACK_TOP EQU free
        VARIABLE INTERRUPT_DEPTH, 1
        VARIABLE SCAN_COUNTDOWN, 1
        VARIABLE BELL_COUNTDOWN, 1
        VARIABLE INIT_STACK, 2          ; while a background ROM initialises, the way back; else 0
        VARIABLE PROMPT_RUNNING, 1      ; whether ROM 0 is the foreground program

; Chains of blocks, each of which starts with the address of the next, or 0
CHAINS          EQU free
        VARIABLE FRAME_CHAIN, 2
        VARIABLE FAST_CHAIN, 2
        VARIABLE TICKER_CHAIN, 2
        VARIABLE ASYNC_CHAIN, 2
        VARIABLE SYNC_CHAIN, 2
        VARIABLE SYNC_LEVEL, 1          ; an event must be above this to run
CHAINS_SIZE     EQU free - CHAINS

        VARIABLE KEY_TABLE, KEYS * KEY_SIZE
        VARIABLE KEYS_DOWN, KEY_ROWS
        VARIABLE KEYS_SCANNED, KEY_ROWS
        VARIABLE KEY_QUEUE, KEY_QUEUE_SIZE * 2  ; each is a key's number, and its modifiers
        VARIABLE KEY_QUEUE_FIRST, 1
        VARIABLE KEY_COUNT, 1
        VARIABLE SHIFT_LOCK, 1
        VARIABLE CAPS_LOCK, 1
        VARIABLE REPEAT_GAP, 1
        VARIABLE REPEAT_DELAY, 1
        VARIABLE REPEAT_KEY, 1
        VARIABLE REPEAT_COUNTDOWN, 1
        VARIABLE HAS_RETURNED, 1
        VARIABLE RETURNED_CHAR, 1
        VARIABLE EXPANDING_AT, 1
        VARIABLE EXPANDING_TOKEN, 1     ; or 0
        VARIABLE EXPANSIONS, 2
        VARIABLE EXPANSIONS_END, 2
        VARIABLE OWN_EXPANSIONS, EXPANSION_SIZE
        VARIABLE BREAK_ARMED, 1
        VARIABLE BREAK_EVENT, EVENT_SIZE

        VARIABLE LAST_LINE, LONGEST_LINE + 1
        VARIABLE EDIT_BUFFER, 2

        VARIABLE CONTROL_TABLE, CONTROL_CODES * 3
        VARIABLE CONTROL_LENGTH, 1
        VARIABLE CONTROL_BUFFER, 16
        VARIABLE HAS_MATRICES, 1
        VARIABLE FIRST_MATRIX, 1
        VARIABLE MATRICES, 2
        VARIABLE PACKED, MATRIX_SIZE
        VARIABLE UNPACKED, MATRIX_SIZE * 4

; ROM Bench reads these to tell when to type.
        IF free > &B603
        .ERROR The variables have run into the fixed ones
        ENDIF
free    DEFL &B603
        VARIABLE AT_PROMPT, 1           ; not 0 while the prompt reads a command
        VARIABLE LINE_LENGTH, 1         ; of the line that is being edited

; The selected stream. Positions are on the screen, and pairs load as H = column, L = row.
STREAM          EQU free
        VARIABLE CURSOR_ROW, 1
        VARIABLE CURSOR_COLUMN, 1
        VARIABLE WINDOW_TOP, 1
        VARIABLE WINDOW_LEFT, 1
        VARIABLE WINDOW_BOTTOM, 1
        VARIABLE WINDOW_RIGHT, 1
        VARIABLE ROLL_COUNT, 1
        VARIABLE TEXT_STATE, 1
        VARIABLE PEN, 1
        VARIABLE PAPER, 1
        VARIABLE TRANSPARENT, 1
        VARIABLE GRAPHIC_TEXT, 1
STREAM_SIZE     EQU free - STREAM
CURSOR          EQU CURSOR_ROW
WINDOW_START    EQU WINDOW_TOP
WINDOW_END      EQU WINDOW_BOTTOM
        VARIABLE STREAM_NUMBER, 1
        VARIABLE STREAMS, STREAM_COUNT * STREAM_SIZE

; What the mode implies, in the order of a row of `modes`
MODE_FACTS      EQU free
        VARIABLE CHARACTER_BYTES, 1
        VARIABLE LAST_COLUMN, 1
        VARIABLE LAST_INK, 1
        VARIABLE LAST_PIXEL, 1          ; of a byte
        VARIABLE LEFT_PIXEL, 1          ; as a mask
        VARIABLE INK_PLANES, 4          ; the bits of a byte that each bit of an ink sets
MODE_FACTS_SIZE EQU free - MODE_FACTS
        VARIABLE ENCODED_INKS, INK_COUNT

        VARIABLE COLOURS, (1 + INK_COUNT) * 2   ; the two of the border, then of each ink
        VARIABLE COLOURS_CHANGED, 1
        VARIABLE FLASH_PERIODS, 2       ; the second, then the first
        VARIABLE FLASH_PHASE, 1
        VARIABLE FLASH_COUNTDOWN, 1

; Programs read these, so they are where a CPC 6128 has them.
free    DEFL &B7C3
        VARIABLE SCREEN_MODE, 1
        VARIABLE SCREEN_OFFSET, 2
        VARIABLE SCREEN_BASE, 1
free    DEFL &B8B4
        VARIABLE TIME, 4
free    DEFL &B8C3
        VARIABLE SOUGHT_NAME, LONGEST_NAME
        VARIABLE COMMAND_CHAIN, 2
        VARIABLE RAM_BANK, 1
        VARIABLE SELECTED_ROM, 1
        VARIABLE FOREGROUND_ENTRY, 2
        VARIABLE FOREGROUND_ROM, 1
        VARIABLE WORKSPACES, BACKGROUND_ROMS * 2
