; Pointing the input and output hooks at a card, or back at the keyboard and the screen.

.include "common.inc"

fixed SETKBD

; Take input from the keyboard, or from slot A (0 for the keyboard).
        entry SETKBD
        lda #0
        entry INPORT
        ldy #<KEYIN
        ldx #KSWL
        bne set_hook

fixed SETVID

; Send output to the screen, or to slot A (0 for the screen).
        entry SETVID
        lda #0
        entry OUTPORT
        ldy #<COUT1
        ldx #CSWL

; In: A = slot, X = the hook, Y = the low byte for slot 0. Out: A and Y = the hook's new value.
set_hook:
        .assert >KEYIN = >COUT1, error
        and #$0F
        beq :+
        ldy #<SLOT_ROM
        eor #>(SLOT_ROM ^ COUT1)
:       eor #>COUT1
        sta 1,x
        sty 0,x
        rts
