; Tests the four 16K blocks of the expansion memory, with interrupts running. It overwrites them.
; Put it in socket UE10, and type SYS 36864. To build it:
;
;   ca65 -g memory-test.s
;   ld65 -C memory-test.cfg --dbgfile memory-test.dbg -o memory-test.rom memory-test.o
;
; The expansion memory hides this chip and the system ROM, so all that runs while it is mapped in
; is in the RESIDENT segment, in RAM. That includes the interrupt handler.

.include "cbm8296.inc"
.include "resident.inc"

BLOCKS          = 4
BLOCK_PAGES     = $40
FIRST_HIGH      = 2             ; Blocks 2 and 3 lie at $C000, and have the vectors.
VECTOR_BYTES    = 6

.zeropage

pointer:        .res 2
page_routine:   .res 2
map:            .res 1          ; The control register cannot be read, so this is its copy.
block_key:      .res 1
pages_left:     .res 1
page_key:       .res 1          ; A byte's pattern is this, EOR the low byte of its address.
inversion:      .res 1          ; $00 in the first round, and $FF in the second
no_vectors:     .res 1          ; not 0 if a block could not hold them
failed:         .res 1

.bss

results:
bad_page:       .res BLOCKS     ; the address of a bad byte; page 0 if there is none
bad_byte:       .res BLOCKS
unprotected:    .res BLOCKS     ; not 0 if a write got past the write protect
ticks:          .res BLOCKS     ; by which the clock advanced while the block was mapped in
results_end:

.macro print message
        lda #<message
        ldy #>message
        jsr print_message
.endmacro

; Runs a resident routine on every page of every block.
.macro sweep_with routine
        lda #<routine
        ldy #>routine
        jsr sweep_blocks
.endmacro

.code

; All the blocks are filled before any is checked, each with its own pattern, so two that share
; memory fail. The second round turns every bit over. Keeps the flags.
start:  php
        cld
        install_resident
        lda #0
        ldx #results_end - results
:       sta results - 1,x
        dex
        bne :-
        sta inversion
        sta no_vectors
        sta failed
        print title

        ldy #vectors - vector_sets
        jsr set_all_vectors
@round: sweep_with fill_page
        sweep_with check_page
        lda inversion
        eor #$FF
        sta inversion
        bne @round
        lda #PROTECT_LOW | PROTECT_HIGH
        sta protection
        sweep_with disturb_page
        ldy #blank_vectors - vector_sets
        jsr set_all_vectors

        jsr report
        plp
        rts

; Gives both high blocks the vectors at vector_sets + Y. Interrupts are off meanwhile.
set_all_vectors:
        sei
        ldx #0
:       lda vector_sets,y
        sta new_vectors,x
        iny
        inx
        cpx #VECTOR_BYTES
        bne :-
        ldx #FIRST_HIGH
@block: jsr set_vectors
        inx
        cpx #BLOCKS
        bne @block
        cli
        rts

; In: A (low) and Y (high) = the resident routine for one page.
sweep_blocks:
        sta page_routine
        sty page_routine + 1
        ldx #0
@block: lda #0
        sta pointer
        lda first_pages,x
        sta pointer + 1
        lda #BLOCK_PAGES
        sta pages_left
        lda block_protects,x
        and protection
        ora block_maps,x
        sta map
        lda block_keys,x
        eor inversion
        sta block_key
        lda no_vectors
        beq :+
        sei
:       jsr sweep_block
        cli
        inx
        cpx #BLOCKS
        bne @block
        rts

; Prints a row for each block, and the verdict.
report: ldx #0
@block: print block_text
        txa
        jsr print_digit
        jsr report_memory
        print protect_text
        lda unprotected,x
        jsr print_outcome
        jsr report_interrupts
        inx
        cpx #BLOCKS
        bne @block
        lda failed
        bne :+
        print passed_text
        rts
:       print failed_text
        rts

; In: X = the block. Keeps X.
report_memory:
        print memory_text
        lda bad_page,x
        jsr print_outcome
        lda bad_page,x
        beq @done
        print at_text
        lda bad_page,x
        jsr print_hex
        lda bad_byte,x
        jsr print_hex
@done:  rts

; In: X = the block. Keeps X.
report_interrupts:
        print interrupts_text
        lda #0
        ldy ticks,x
        bne :+
        lda #1
:       jsr print_outcome
        print open_text
        lda ticks,x
        jsr print_decimal
        print ticks_text
        rts

; Prints "ok" if A is 0, and otherwise notes and prints the failure. Keeps X.
print_outcome:
        cmp #0
        bne :+
        print ok_text
        rts
:       sta failed
        print bad_text
        rts

; Prints A without leading zeros. Keeps X.
print_decimal:
        ldy #0
@tens:  cmp #10
        bcc @units
        sbc #10
        iny
        bne @tens
@units: pha
        tya
        beq :+
        jsr print_decimal
:       pla
        bpl print_digit

; Print A as two hex digits, or as one. Keep X.
print_hex:
        pha
        .repeat 4
        lsr a
        .endrepeat
        jsr print_digit
        pla
        and #$0F
print_digit:
        tay
        lda digits,y
        jmp CHROUT

; Prints the message at A (low) and Y (high), up to its zero. Keeps X.
print_message:
        sta pointer
        sty pointer + 1
        ldy #0
@next:  lda (pointer),y
        beq @done
        jsr CHROUT
        iny
        bne @next
@done:  rts

.rodata

first_pages:    .byte $80, $80, $C0, $C0
block_protects: .byte PROTECT_LOW, PROTECT_LOW, PROTECT_HIGH, PROTECT_HIGH
; Their low six bits differ, so no two blocks have the same byte at the same place.
block_keys:     .byte $01, $12, $24, $38

vector_sets:
vectors:        .addr ignore_nmi, 0, interrupt
blank_vectors:  .res VECTOR_BYTES, 0

digits:         .byte "0123456789abcdef"
title:          .byte "testing the expansion memory", RETURN, 0
block_text:     .byte "block ", 0
memory_text:    .byte ": memory ", 0
at_text:        .byte " at $", 0
protect_text:   .byte ", write protect ", 0
interrupts_text: .byte ", interrupts ", 0
open_text:      .byte " (", 0
ticks_text:     .byte " jiffies)", RETURN, 0
ok_text:        .byte "ok", 0
bad_text:       .byte "bad", 0
passed_text:    .byte "all four blocks passed", RETURN, 0
failed_text:    .byte "the test failed", RETURN, 0

.segment "RESIDENT"

; The mapped blocks' vector leads here. The system ROM serves the interrupt as if it had come at
; `remap`, with interrupts off; from there the real one ends.
interrupt:
        pha
        lda #0
        sta CONTROL
        lda #>remap
        pha
        lda #<remap
        pha
        lda #FLAG_I
        pha
        jmp (IRQ_VECTOR)
remap:  lda map
        sta CONTROL
        pla
ignore_nmi:
        rti

; Copies new_vectors to block X, and checks them. Interrupts must be off. Keeps X.
set_vectors:
        lda block_maps,x
        sta CONTROL
        ldy #VECTOR_BYTES - 1
@byte:  lda new_vectors,y
        sta NMI_VECTOR,y
        cmp NMI_VECTOR,y
        beq @next
        tya
        clc
        adc #<NMI_VECTOR
        sta bad_byte,x
        lda #>NMI_VECTOR
        sta bad_page,x
        sta no_vectors
@next:  dey
        bpl @byte
        bmi unmap

; Maps block X in, calls the page routine for each of its pages, and counts the ticks. Keeps X.
sweep_block:
        lda map
        sta CONTROL
        lda TIME + 2
        pha
@page:  lda pointer + 1
        eor block_key
        sta page_key
        ldy #0
        lda pointer + 1
        cmp #>CONTROL
        bne :+
        ldy #<CONTROL           ; The last page stops short of the register and the vectors.
:       jsr on_page
        inc pointer + 1
        dec pages_left
        bne @page
        pla
        eor #$FF
        sec
        adc TIME + 2
        clc
        adc ticks,x
        sta ticks,x
unmap:  lda #0
        sta CONTROL
        rts

on_page:
        jmp (page_routine)

; The page routines. In: X = the block; Y = how many bytes at `pointer`, or 0 for 256. Keep X.
fill_page:
        dey
        tya
        eor page_key
        sta (pointer),y
        tya
        bne fill_page
        rts

check_page:
        dey
        tya
        eor page_key
        cmp (pointer),y
        bne @bad
        tya
        bne check_page
        rts
@bad:   tya
        sta bad_byte,x
        lda pointer + 1
        sta bad_page,x
        rts

; Tries to change one byte.
disturb_page:
        dey
        lda (pointer),y
        pha
        eor #$FF
        sta (pointer),y
        pla
        eor (pointer),y
        beq :+
        sta unprotected,x
:       rts

block_maps:     .byte EXPANSION_ON, EXPANSION_ON | SELECT_BLOCK_1
                .byte EXPANSION_ON, EXPANSION_ON | SELECT_BLOCK_3
protection:     .byte 0         ; the write protects that a sweep may set
new_vectors:    .res VECTOR_BYTES
