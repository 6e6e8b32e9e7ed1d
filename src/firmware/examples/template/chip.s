; A chip for the ROMPLUS+ card. To build it:
;
;   ca65 -g chip.s
;   ld65 -C chip.cfg --dbgfile chip.dbg -o chip.rom chip.o
;
; To try it in socket 1 of a card in slot 5, type PR#5, Return, Ctrl-Shift-N, 1 and A.
;
; The card's rules:
;   - Never touch $CFFF. That switches the card off, with your code on it.
;   - The card's RAM is on at entry and hides $CF00-$CFFE. If you switch it off, switch it on
;     again before you return.
;   - Of that RAM, use only your socket's share: $CF04-$CF5F for socket 1, then 32 bytes each
;     from $CF60 for sockets 2 to 6.
;   - Set BOARD_ACTIVE in every control word that you write.
;   - Every character that you print or read overwrites $3A-$3B.

; The Monitor
KEYIN           = $FD1B         ; reads a key, bypassing the input hook
PRHEX           = $FDE3         ; prints the low four bits of A
COUT            = $FDED         ; prints A, which has bit 7 set; keeps X and Y
COUT1           = $FDF0         ; the same, bypassing the output hook
RETURN          = $0D

; The card
MSLOT           = $07F8         ; $Cn, for the card's slot n
CARD_SLOT16     = $06F8 - $C0   ; $n0; index it by $Cn
CONTROL         = $C080         ; the control word; index it by $n0
RAM_ON          = $80
TTL_PIN_4       = $20
TTL_PIN_1       = $10
BOARD_ACTIVE    = $08
SOCKET_MASK     = $07

.segment "TABLE"

; Ctrl-Shift-M sends all output and input through the two hooks. These leave both as they were.
table:  .addr COUT1             ; output hook
        .addr KEYIN             ; input hook
        .byte table_end - table
        .addr greet             ; A
        ; Add entries B, C and so on here.
table_end:

.code

; Entry A: says which socket the chip is in. An entry is called in place of printing its letter,
; so it keeps A, X and Y, as COUT would.
greet:  pha
        txa
        pha
        tya
        pha

        ldy #0
@next:  lda greeting,y
        beq @socket
        ora #$80
        jsr COUT
        iny
        bne @next
@socket:
        jsr read_control
        and #SOCKET_MASK
        jsr PRHEX
        lda #RETURN | $80
        jsr COUT

        pla
        tay
        pla
        tax
        pla
        rts

; Returns the control word in A, and in X its index, $n0. Keeps Y.
read_control:
        ldx MSLOT
        lda CARD_SLOT16,x
        tax
        lda CONTROL,x
        rts

.rodata

greeting:
        .byte RETURN, "HELLO FROM SOCKET ", 0
