; Assembler: turns typed instructions into bytes, a line at a time. The II+ has none of its own.
;
; It shows a program that spans two chips. This one reads the lines; the opcode tables are in the
; disassembler, which must be in the next socket.

.include "chip.inc"

FIRST_ADDRESS   = $0300

operand_start   = A3L           ; index in `answer`

        begin_table COUT1, KEYIN
        .addr help              ; A
        .addr assemble          ; B
        end_table

.include "answer.inc"
.include "control-word.inc"
.include "instruction.inc"
.include "message.inc"

help:   save_registers
        print help_text
        jmp leave

; Entry B: assembles lines until an empty one.
assemble:
        save_registers
        print start_text
        lda #<FIRST_ADDRESS
        sta address
        lda #>FIRST_ADDRESS
        sta address + 1
@line:  jsr print_address
        lda #KEY_SPACE
        jsr COUT
        jsr read_answer
        beq @done
        jsr assemble_line
        jmp @line
@done:  jsr CROUT
leave:  restore_and_return

; Assembles `answer` and shows the result in its place, or says what is wrong.
.proc assemble_line
        jsr drop_spaces
        jsr read_address
        lda answer,x
        beq end_line
        ldy #0
letter: lda answer,x
        beq unknown
        sta mnemonic,y
        inx
        iny
        cpy #3
        bne letter
        stx operand_start

        jsr find_opcode
        bcs unknown
        lda mode
        cmp #MODE_REL
        bne :+
        jsr make_offset
        bne too_far
:       jsr store_instruction
        bcs not_ram
        lda #0
        sta CH
        jsr CLREOL
        ldy #SERVICE_SHOW
        jmp call_partner

unknown:
        print unknown_text
        jmp refuse
too_far:
        print too_far_text
        jmp refuse
not_ram:
        print not_ram_text
refuse: jsr BELL
end_line:
        jmp CROUT
.endproc

; Removes the spaces from `answer`.
.proc drop_spaces
        ldx #$FF
        ldy #0
next:   inx
        lda answer,x
        cmp #' '
        beq next
        sta answer,y
        iny
        cmp #0
        bne next
        rts
.endproc

; Takes `address` from the start of `answer`, if a number and a colon are there. Returns in X where
; the rest begins.
.proc read_address
        ldx #0
        jsr read_hex
        bcs absent
        lda answer,x
        cmp #':'
        bne absent
        copy_word number, address
        inx
        rts
absent: ldx #0
        rts
.endproc

; Sets `mode`, `opcode` and `number` from `mnemonic` and the operand. Sets the carry if no mode fits.
.proc find_opcode
        lda #MODE_IMP
try:    sta mode
        jsr match_pattern
        bcs next
        ldy #SERVICE_ENCODE
        jsr call_partner
        bcc done
next:   lda mode
        clc
        adc #PATTERN_SIZE
        cmp #MODES_END
        bcc try
done:   rts
.endproc

; Clears the carry if the operand is written as `mode` wants, and leaves its value in `number`.
.proc match_pattern
        ldx operand_start
        ldy mode
next:   lda patterns,y
        iny
        cmp #PLACEHOLDER
        beq value
        cmp answer,x
        bne differs
        inx
        cmp #0
        bne next
        clc
        rts

value:  jsr read_hex
        bcs differs
        lda mode
        cmp #MODE_REL
        beq next
        cmp #MODE_ABS           ; the modes from here on take two bytes
        bcs next
        lda digit_count
        cmp #2 + 1              ; so that $0012 is absolute
        bcc next
differs:
        sec
        rts
.endproc

; Turns the branch target in `number` into an offset. Z is set if it is in reach.
.proc make_offset
        lda number
        sec
        sbc #2                  ; a branch counts from the next instruction
        bcs :+
        dec number + 1
:       sec
        sbc address
        sta number
        lda number + 1
        sbc address + 1
        ldx number
        cpx #$80                ; in reach, the high byte is only the sign: $00, or $FF and a carry
        adc #0
        rts
.endproc

; Stores `opcode` and `number` at `address`. Sets the carry and stores nothing if they would not all
; be in RAM.
.proc store_instruction
        ldx mode
        lda patterns + PATTERN_BYTES,x
        tay
        clc
        adc address
        lda address + 1
        adc #0
        bcs done
        cmp #>SLOT_ROM
        bcs done
operand:
        tya
        beq first
        lda number - 1,y
        sta (address),y
        dey
        bpl operand             ; always
first:  lda opcode
        sta (address),y
done:   rts
.endproc

; Calls service Y of the chip in the next socket, and returns its carry. Socket 1 follows socket 6.
.proc call_partner
        jsr read_control
        and #SOCKET_MASK
        cmp #SOCKETS
        bcc :+
        lda #0
:       clc
        adc #1
        jmp call_socket
.endproc

.include "dispatcher.inc"       ; this chip offers no services

.rodata

help_text:
        line
        line "ASSEMBLER: NEEDS THE DISASSEMBLER IN"
        line "THE NEXT SOCKET."
        line
        line "  B  ASSEMBLE, FROM $0300"
        line
        line "TYPE AN INSTRUCTION AND RETURN:"
        line "  LDA #$C1"
        line "  JSR $FDED"
        line "  1000: BNE 1020    AT A NEW ADDRESS"
        line "NUMBERS ARE HEX, WITH OR WITHOUT $."
        line "AN EMPTY LINE STOPS."
        .byte 0
start_text:
        line
        line "TYPE INSTRUCTIONS. AN EMPTY LINE STOPS."
        .byte 0
unknown_text:
        .byte KEY_RETURN, "NO SUCH INSTRUCTION", 0
too_far_text:
        .byte KEY_RETURN, "THE BRANCH IS TOO FAR", 0
not_ram_text:
        .byte KEY_RETURN, "THAT ADDRESS IS NOT RAM", 0
