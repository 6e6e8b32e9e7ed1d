; Routines that count cycles: the delay, the beep and the paddles.

.include "common.inc"

BEEP_PAUSE      = 64            ; for WAIT: 11 ms, so that beeps in a row stay apart
BEEP_HALF_WAVE  = 12            ; for WAIT: about 1 kHz
BEEP_CLICKS     = 192           ; 0.1 s

fixed PREAD

; Reads paddle X. Out: Y = 0 to 255, a count for every 11 cycles of its timer. Keeps X.
; Programs take the first opcode, $AD, as a sign of a II+.
        entry PREAD
        lda PTRIG
        ldy #$FF                ; six cycles pass before the first look
        iny
        nop
:       lda PADDL0,x
        bpl :+
        iny
        bne :-
        dey
:       rts

fixed BELL1

; Beeps. Out: A = Y = 0. Keeps X.
        entry BELL1
        ldy #BEEP_CLICKS
        lda #BEEP_PAUSE
        jsr WAIT

; Sounds Y half waves of the beep. Out: A = Y = 0. Keeps X.
        entry BELL2
:       bit SPKR
        lda #BEEP_HALF_WAVE
        jsr WAIT
        dey
        bne :-
        rts

fixed WAIT

; Takes (5 * A * A + 27 * A + 26) / 2 cycles, with the JSR. Out: A = 0, carry set. Keeps X, Y.
        entry WAIT
        sec
@round: pha
:       sbc #1
        bne :-
        pla
        sbc #1
        bne @round
        rts
