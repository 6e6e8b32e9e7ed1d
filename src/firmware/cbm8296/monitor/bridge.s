; Running a program with the expansion memory mapped in, where the ROM and its vectors are hidden.
;
; If the block at $C000 has no interrupt vector, the monitor lends it one until the program is back,
; so that BRK, the clock and the keyboard work. Two equal bytes count as no vector.

.include "monitor.inc"

.export install_bridge, lend_vector, return_vector, running_map, resume, unmap_and_return
.import read_mapped, write_mapped, returned

.bss

running_map:    .res 1          ; in the control register while the program runs
lent_map:       .res 1          ; maps the block that has the lent vector; 0 if none has
covered_byte:   .res 1          ; what both bytes of that vector held

; This takes the place of `line`, which has been read by then.
.segment "bridge"

; The lent vector leads here. A BRK goes on as if the ROM had been there all along. An interrupt is
; given a second frame, which brings it back to `resume`.
interrupt:
        pha
        lda #0
        sta CONTROL
        stx @x + 1
        tsx
        lda STACK + 2,x
@x:     ldx #0
        and #FLAG_B
        bne @rom
        lda #>resume
        pha
        lda #<resume
        pha
        lda #FLAG_I
        pha
        pha
@rom:   pla
        jmp (IRQ_VECTOR)
        .assert <interrupt <> >interrupt, lderror, "The lent vector would look like none"

; Maps the program's memory, pulls A, and returns from an interrupt.
resume: lda running_map
        sta CONTROL
        pla
        rti

; Keeps every register.
unmap_and_return:
        php
        pha
        lda #0
        sta CONTROL
        pla
        plp
        jmp returned

.code

install_bridge:
        install "bridge"
        rts

; Lends the vector if `running_map` calls for it.
lend_vector:
        lda running_map
        bpl @done
        and #EXPANSION_ON | SELECT_BLOCK_3
        sta lent_map
        jsr read_vector
        cmp scratch
        bne @own
        sta covered_byte
        lda #<interrupt
        ldx #>interrupt
        jmp write_vector
@own:   lda #0
        sta lent_map
@done:  rts

; Puts back what the lent vector covered, unless the program has set a vector of its own. That
; check also makes it safe after a reset, when `lent_map` may hold anything.
return_vector:
        lda lent_map
        and #<~SELECT_BLOCK_3
        cmp #EXPANSION_ON
        bne @done
        jsr read_vector
        cmp #>interrupt
        bne @done
        lda scratch
        cmp #<interrupt
        bne @done
        lda covered_byte
        tax
        jsr write_vector
@done:  lda #0
        sta lent_map
        rts

; Out: `scratch` (low) and A (high) = the vector under `lent_map`.
read_vector:
        jsr address_vector
        jsr read_mapped
        sta scratch
        inc address
        ldy lent_map
        jmp read_mapped

; Sets it to A (low) and X (high).
write_vector:
        jsr address_vector
        jsr write_mapped
        inc address
        txa
        ldy lent_map
        jmp write_mapped

; Points `address` at the vector. Out: Y = `lent_map`. Keeps A, X.
address_vector:
        ldy #<IRQ_VECTOR
        sty address
        ldy #>IRQ_VECTOR
        sty address + 1
        ldy lent_map
        rts
