; The commands G and SYS, and the ways back from a program: RTS, BRK and the STOP key.

.include "monitor.inc"

.export go, sys, monitor_break, monitor_stop, returned
.import peek_character, take_character, expect_end, read_word, read_decimal
.import print_message, start_fresh_row, end_row, break_message, list_registers, note_irq_hook
.import install_bridge, lend_vector, running_map, resume, unmap_and_return

.bss

broken_off:     .res 1          ; not 0 if the registers are those of a BRK

.segment "READY"

; Where BASIC's warm start would be: gives up the program and its stack, and prompts.
        entry READY
        ldx #0
        stx broken_off
        dex
        stx registers + Registers::sp
        jmp prompt

.code

; SYS decimal. Starts afresh, with the ROM mapped in, as BASIC would.
sys:    jsr take_character
        cmp #'y'
        bne @wrong
        jsr take_character
        cmp #'s'
        beq :+
@wrong: jmp mistake
:       jsr read_decimal
        jsr start_at_number
        ldx #$FF
        stx registers + Registers::sp
        lda #0
        sta registers + Registers::sr
        beq run

; G [address]
go:     jsr peek_character
        beq :+
        jsr read_word
        jsr start_at_number
:       lda chosen_map

; Loads the registers, and runs with A in the control register.
run:    sei
        sta running_map
        ldx registers + Registers::sp
        txs
        jsr install_bridge
        jsr lend_vector
        lda registers + Registers::irq
        sta IRQ_HOOK + 1
        lda registers + Registers::irq + 1
        sta IRQ_HOOK

        ; A way back that is still on top of the stack is replaced, so that they do not pile up.
        ; A program that broke off deeper down has its own further up.
        ldx registers + Registers::sp
        ldy #0
        jsr is_way_back
        beq @drop
        ldy #2
        jsr is_way_back
        beq @drop
        lda broken_off
        bne @start
        beq @push
@drop:  pla
        pla
@push:  ldy #0
        bit running_map
        bpl :+
        ldy #2
:       lda ways_back + 1,y
        pha
        lda ways_back,y
        pha

@start: lda #0
        sta irq_edited
        sta broken_off
        ldx #0
:       ldy start_frame,x
        lda registers,y
        pha
        inx
        cpx #start_frame_end - start_frame
        bne :-
        ldx registers + Registers::xr
        ldy registers + Registers::yr
        jmp resume

; Ends the line, and makes `number` the start of a new program.
start_at_number:
        jsr expect_end
        lda number + 1
        sta registers + Registers::pc
        lda number
        sta registers + Registers::pc + 1
        lda #0
        sta broken_off
        rts

; Out: Z if the address at `ways_back` + Y is on top of a stack whose pointer is X. Keeps X.
is_way_back:
        lda STACK + 1,x
        cmp ways_back,y
        bne :+
        lda STACK + 2,x
        cmp ways_back + 1,y
:       rts

; Where a program's last RTS leads. The display keeps the address that it started at.
returned:
        entry RETURNED, returned
        php
        sta registers + Registers::ac
        stx registers + Registers::xr
        sty registers + Registers::yr
        pla
        sta registers + Registers::sr
        tsx
        stx registers + Registers::sp
        jmp prompt

; Where BRK_HOOK leads at first. The display has the address of the byte after the BRK.
monitor_break:
        entry BREAK, monitor_break
        cld
        ldx #Registers::yr
:       pla
        sta registers,x
        dex
        cpx #Registers::sr
        bcs :-
        pla                     ; C is clear, so this takes one away.
        sbc #0
        sta registers + Registers::pc + 1
        pla
        sbc #0
        sta registers + Registers::pc
        tsx
        stx registers + Registers::sp
        lda #1
        sta broken_off

        jsr note_irq_hook
        jsr say_break
        jsr list_registers
        jmp prompt

; Where STOP leads when the key is down.
monitor_stop:
        jsr say_break
        jmp READY

say_break:
        jsr start_fresh_row
        lda #<break_message
        ldy #>break_message
        jsr print_message
        jmp end_row

.rodata

; As RTS wants them: for a program that has the ROM mapped in, and for one that has not.
ways_back:
        .addr returned - 1, unmap_and_return - 1

; What `resume` pulls, in the order of pushing.
start_frame:
        .byte Registers::pc, Registers::pc + 1, Registers::sr, Registers::ac
start_frame_end:
