; The cassette format. A record is a leader of 770 Hz, one short wave, the bytes with their high
; bit first, and a checksum: $FF EOR all the bytes. A 0 is one wave of 2 kHz and a 1 one of 1 kHz.

.include "common.inc"

LEADER_PAGES    = 64            ; times 256 half waves: ten seconds

; Writing, in turns of a five-cycle loop. Each allows for the code that runs between two edges.
LEADER_TURNS    = 75            ; 650 cycles, with ONE_TURNS
SYNC_TURNS      = 34            ; 200 cycles
ZERO_TURNS      = 45            ; 250 cycles
ONE_TURNS       = 50            ; 250 more
NEW_BYTE_TURNS  = 30            ; 250 cycles, with fetching the byte

; Reading, in turns of a nine-cycle loop.
LONG_HALF_WAVE  = 44            ; 425 cycles: between the leader and the short wave
LONG_WAVE       = 78            ; 750 cycles: between a 0 and a 1
STORING_TURNS   = 7             ; the time spent between two bytes

fixed WRITE

; Writes the range from A1 to A2 as a record, then beeps.
        entry WRITE
        lda #LEADER_PAGES
        ldx #0
        sec
@leader:
        ldy #LEADER_TURNS
        jsr write_half_wave
        dex
        bne @leader
        sbc #1
        bne @leader
        clc
        ldy #SYNC_TURNS
        jsr write_wave
        lda #$FF
@byte:  eor (A1L,x)
        pha
        lda (A1L,x)
        jsr write_byte
        jsr NXTA1
        pla
        bcc @byte
        jsr write_byte
        beq BELL

movable write_byte

; In: A = the byte. Out: X = 0, zero flag set.
write_byte:
        ldx #8
        ldy #NEW_BYTE_TURNS
:       asl a
        jsr write_wave
        dex
        bne :-
        rts

movable write_wave

; Write two edges, or one. In: Y = the turns to wait for the first; carry set adds ONE_TURNS to
; each. Out: Y = ZERO_TURNS. Keep A, X and the carry.
write_wave:
        jsr write_half_wave
write_half_wave:
:       dey
        bne :-
        bcc @edge
        ldy #ONE_TURNS
:       dey
        bne :-
@edge:  bit TAPEOUT
        ldy #ZERO_TURNS
        rts
        .assert >write_half_wave = >@edge, lderror, "A page boundary slows the cassette's loops"

fixed READ

; Reads a record into the range from A1 to A2, then beeps, after "ERR" if the checksum is wrong.
; It waits for 256 long half waves in a row, so noise before the leader does no harm.
        entry READ
        ldx #0
@leader:
        jsr time_half_wave
        bcc READ
        inx
        bne @leader
:       jsr time_half_wave
        bcs :-
        jsr await_edge
        lda #$FF
@byte:  sta CHKSUM
        jsr read_byte
        sta (A1L,x)
        pha
        jsr NXTA1
        pla
        eor CHKSUM
        bcc @byte
        sta CHKSUM
        jsr read_byte
        cmp CHKSUM
        beq BELL
        bne PRERR

movable read_byte

; Out: A = the byte. Keeps X.
read_byte:
        lda #1                  ; falls out into the carry after eight bits
        ldy #STORING_TURNS
:       jsr await_edge
        jsr await_edge
        cpy #LONG_WAVE
        ldy #0
        rol a
        bcc :-
        rts

movable await_edge

; Waits for the next edge. Out: carry set if it took long. Keeps A, X.
time_half_wave:
        ldy #0

; The same, adding the turns that it waited to Y.
await_edge:
        bit TAPEIN
        bmi @high
@low:   iny
        bit TAPEIN
        bpl @low
        bmi @done
@high:  iny
        bit TAPEIN
        bmi @high
@done:  cpy #LONG_HALF_WAVE
        rts
        .assert >await_edge = >@done, lderror, "A page boundary slows the cassette's loops"
