; The printer card's firmware: an output hook that prints each character and shows it on the screen.

.include "hardware.inc"
.include "monitor.inc"

PRINT           = SLOT_IO       ; + slot * 16
COLUMN          = $0578 - $C0   ; + $Cn: the printer's column, in one of the slot's screen holes
CLAIMING_OFFSET = $10           ; from here on, the card's page selects its EXPANSION_ROM

.segment "PAGE"

; The hook. In: A = the character. Keeps A, X, Y.
        pha
        txa
        pha
        tya
        pha
        php
        sei                     ; an interrupt would overwrite the address that IORTS leaves
        jsr IORTS
        tsx
        ldy STACK,x
        plp
        sty MSLOT
        bit CLRROM
        .assert <* >= CLAIMING_OFFSET, lderror
        jmp print

.segment "EXPANSION"

; In: Y = $Cn; on the stack, Y, X and the character, with X one below them.
print:  lda STACK+4,x
        pha
        tya
        .repeat 4
        asl a
        .endrepeat
        tax
        pla
        pha
        cmp #KEY_RETURN
        beq @return
        and #$60
        beq @send               ; a control character takes no room
        jsr tabulate
        jsr advance
        bne @send
@return:
        lda #0
        sta COLUMN,y
@send:  pla
        sta PRINT,x
        pla
        tay
        pla
        tax
        pla
        jmp COUT1

; BASIC tabulates by moving the cursor, so the printer catches up with spaces.
; In: X = slot * 16, Y = $Cn. Keeps X, Y.
tabulate:
        lda COLUMN,y
        cmp CH
        bcs @done
        lda #KEY_SPACE
        sta PRINT,x
        jsr advance
        bne tabulate
@done:  rts

; Counts a column, stopping at 255. In: Y = $Cn. Out: Z clear. Keeps X, Y.
advance:
        lda COLUMN,y
        cmp #$FF
        bcs :+
        adc #1
:       sta COLUMN,y
        ora #1
        rts
