; An option ROM for the CBM 8296. To build it:
;
;   ca65 -g chip.s
;   ld65 -C chip.cfg --dbgfile chip.dbg -o chip.rom chip.o
;
; chip.cfg says which socket it is for. To try it, type SYS 36864 for UE10, or SYS 40960 for UE9.
;
; The machine's rules:
;   - The expansion memory hides this chip, the system ROM and the interrupt vectors. Code that
;     sets bit 7 of $FFF0 must run below $8000, with interrupts off or a vector of its own.
;   - Writing to the chip's addresses changes the RAM beneath it.
;   - While no cassette is in use, $B1-$C3 and $027A-$0339 are free for variables.

CHROUT          = $FFD2         ; prints A; keeps A, X and Y
GETIN           = $FFE4         ; returns a key in A, or 0
RETURN          = $0D

.code

; SYS calls the chip's first byte. This prints a greeting, and returns.
start:  ldx #0
@next:  lda greeting,x
        beq @done
        jsr CHROUT
        inx
        bne @next
@done:  rts

.rodata

; ASCII's capitals are the machine's unshifted letters, which it starts by showing small.
greeting:
        .byte "HELLO FROM THE OPTION ROM", RETURN, 0
