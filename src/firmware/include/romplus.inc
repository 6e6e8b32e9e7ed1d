; The ROMPLUS+ card, as its control ROM and the chips in its sockets see it.

.ifndef ROMPLUS_INC
ROMPLUS_INC = 1

SOCKETS         = 6             ; numbered from 1; 0 selects none

; The control word. Index it by $n0, for slot n.
CONTROL         = $C080
RAM_ON          = $80
TTL_PIN_4       = $20           ; read only; 1 when nothing is connected
TTL_PIN_1       = $10           ; read only
BOARD_ACTIVE    = $08           ; write only: set it in every word that you write
SOCKET_MASK     = $07

; The branch table, at the start of every chip
CHIP_START      = $C800
OUTPUT_OFFSET   = 0
INPUT_OFFSET    = 2
LENGTH_OFFSET   = 4
ENTRY_OFFSET    = 5

; The card's RAM. While it is on, it hides the chip's top page.
CARD_RAM        = $CF00
SHARE_1         = $CF04         ; each socket's share of it
SHARE_2         = $CF60
SHARE_3         = $CF80
SHARE_4         = $CFA0
SHARE_5         = $CFC0
SHARE_6         = $CFE0
CARD_RAM_END    = $CFFF         ; never touch this address: it switches the card off

; A command is one of these characters, a socket digit and an entry letter.
COMMAND_M       = $9D           ; Ctrl-Shift-M: call the entry and make its chip the driver
COMMAND_N       = $9E           ; Ctrl-Shift-N: call the entry once

; The control ROM's variables, in the screen holes. Index them by $Cn, which MSLOT holds.
CARD_CHIP       = $0478 - $C0   ; the driver's socket, or 0
CARD_MODE       = $04F8 - $C0   ; 0 between commands
CARD_WHICH      = $0578 - $C0   ; the table offset in use
CARD_CURCHIP    = $05F8 - $C0   ; the socket used last
CARD_TCHIP      = $0678 - $C0   ; the socket of the command being read
CARD_SLOT16     = $06F8 - $C0   ; $n0

.endif
