; The page that the Disk II card shows while drive 1 is empty. It lacks the bytes by which a cold
; start knows the card, so only PR# and the like come here.

.include "hardware.inc"
.include "monitor.inc"

RESET_VECTOR    = $FFFC

.define MESSAGE "NO DISK IN DRIVE 1"

.segment "NO_DISK"

; Says so, and goes the way of RESET, which mends the hooks whatever system is running.
        jsr SETVID
        jsr CROUT
    .repeat .strlen(MESSAGE), i
        lda #.strat(MESSAGE, i) | $80
        jsr COUT1
    .endrepeat
        jmp (RESET_VECTOR)
