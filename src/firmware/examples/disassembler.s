; Disassembler: lists memory as instructions or as bytes. The Monitor's own L command cannot, while
; the card is on, because the control ROM overwrites its address in $3A-$3B.
;
; It shows how to use a chip's top page, and it is the second half of the assembler.

.include "chip.inc"

PAGE_LINES      = 16
DUMP_BYTES      = 8             ; a line
MNEMONIC_COLUMN = 16
UNREADABLE      = $FF           ; no instruction

lines_left      = A3L
operand         = A1L           ; 16 bits
operand_bytes   = A2L
show_line       = A2H           ; 0 for instructions, otherwise bytes

        begin_table COUT1, KEYIN
        .addr help              ; A
        .addr list              ; B
        .addr dump              ; C
        end_table

.include "answer.inc"
.include "control-word.inc"
.include "instruction.inc"
.include "message.inc"

help:   save_registers
        print help_text
        jmp leave

; Entry B: lists instructions.
list:   save_registers
        lda #0
        jmp browse

; Entry C: lists bytes.
dump:   save_registers
        lda #DUMP_BYTES

; Asks for an address, then prints a page for each press of the space bar.
browse: sta show_line
@ask:   print from_text
        jsr read_answer
        beq @done
        jsr read_hex
        bcs @refuse
        lda answer,x
        beq @start
@refuse:
        jsr BELL
        jmp @ask
@start: copy_word number, address
        jsr CROUT
@page:  jsr show_page
        print more_text
        jsr RDKEY
        pha
        lda #0
        sta CH
        jsr CLREOL
        pla
        cmp #KEY_SPACE
        beq @page
        bne leave               ; always
@done:  jsr CROUT
leave:  restore_and_return

; Prints a page of the kind in `show_line`, and moves `address` past it.
.proc show_page
        lda #PAGE_LINES
        sta lines_left
next:   lda show_line
        bne bytes
        jsr show_instruction
        jmp counted
bytes:  jsr show_bytes
counted:
        dec lines_left
        bne next
        rts
.endproc

; Prints a line of bytes and their characters, and moves `address` past them.
.proc show_bytes
        ldy #DUMP_BYTES - 1
        jsr print_bytes
        jsr print_space
        ldy #0
next:   jsr fetch
        ora #$80
        cmp #KEY_SPACE
        bcc dot                 ; a control character could even be a card command
        cmp #$E0
        bcc shown
dot:    lda #'.' | $80
shown:  jsr COUT
        iny
        cpy #DUMP_BYTES
        bne next
        jmp end_line
.endproc

; Service SHOW: prints the instruction at `address`, and moves `address` past it.
.proc show_instruction
        ldy #2
        jsr fetch
        sta operand + 1
        dey
        jsr fetch
        sta operand
        dey
        jsr fetch
        sta opcode
        tay
        ldx opcode_modes,y
        stx mode
        ldy patterns + PATTERN_BYTES,x
        jsr print_bytes

pad:    jsr print_space
        lda CH
        cmp #MNEMONIC_COLUMN
        bcc pad
        jsr look_up_mnemonic
    .repeat 3, letter
        lda mnemonics + letter,y
        jsr print_character
    .endrepeat
        jsr print_space

        ldy mode
next:   lda patterns,y
        beq done
        iny
        cmp #PLACEHOLDER
        beq value
        jsr print_character
        jmp next
value:  jsr print_operand
        jmp next
done:   ldy operand_bytes
        iny
        ; falls into end_line
.endproc

; Ends the line and adds Y to `address`.
.proc end_line
        tya
        clc
        adc address
        sta address
        bcc :+
        inc address + 1
:       jmp CROUT
.endproc

; Prints `address`, the byte there and Y more, and keeps Y in `operand_bytes`.
.proc print_bytes
        sty operand_bytes
        jsr print_address
        ldy #$FF
next:   iny
        jsr print_space
        jsr fetch
        jsr PRBYTE
        cpy operand_bytes
        bne next
        rts
.endproc

; Prints `operand` in hexadecimal; for a branch, its target. Keeps Y.
.proc print_operand
        lda #'$'
        jsr print_character
        lda mode
        cmp #MODE_REL
        beq branch
        lda operand_bytes
        cmp #2
        beq word
        lda operand
        jmp PRBYTE

branch: ldx address + 1
        lda operand
        bpl :+
        dex
:       clc
        adc address
        bcc :+
        inx
:       clc
        adc #2                  ; a branch counts from the next instruction
        bcc :+
        inx
:       sta operand
        stx operand + 1
word:   lda operand + 1
        ldx operand
        jmp PRNTAX
.endproc

; Service ENCODE: finds the `opcode` of `mnemonic` in `mode`. Sets the carry if there is none.
; A missing operand will do for "A".
.proc encode
        lda #0
        sta opcode
try:    ldy opcode
        lda opcode_modes,y
        cmp mode
        beq right_mode
        cmp #MODE_ACC
        bne next
        lda mode
        bne next                ; not MODE_IMP
right_mode:
        jsr look_up_mnemonic
        beq next
        ldx #0
letter: lda mnemonics,y
        cmp mnemonic,x
        bne next
        iny
        inx
        cpx #3
        bne letter
        clc
        rts
next:   inc opcode
        bne try
        sec
        rts
.endproc

; Returns in Y the offset in `mnemonics` for `opcode`, with Z set if it is no instruction.
; The table is in the top page, so the RAM is off for just that one read. Nothing is printed
; meanwhile, and the table's last byte, $CFFF, is never read.
.proc look_up_mnemonic
        ldy opcode
        iny
        beq done
        dey
        jsr read_control
        and #SOCKET_MASK
        ora #BOARD_ACTIVE
        sta CONTROL,x
        pha
        lda opcode_mnemonics,y
        tay
        pla
        ora #RAM_ON
        sta CONTROL,x
done:   tya
        rts
.endproc

; Returns the byte at `address` + Y. It does not read $C000-$CFFF, where looking has effects.
; Keeps X and Y.
.proc fetch
        tya
        clc
        adc address
        sta number
        lda address + 1
        adc #0
        sta number + 1
        and #$F0
        cmp #>SLOT_ROM
        bne readable
        lda #UNREADABLE
        rts
readable:
        tya
        pha
        ldy #0
        lda (number),y
        sta number
        pla
        tay
        lda number
        rts
.endproc

; Print a space, or the character in A. Both keep X and Y.
print_space:
        lda #' '
print_character:
        ora #$80
        jmp COUT

.include "dispatcher.inc"
        .addr show_instruction  ; SERVICE_SHOW
        .addr encode            ; SERVICE_ENCODE

.include "opcodes.inc"

.rodata

help_text:
        line
        line "DISASSEMBLER: WORKS WITH THE CARD ON,"
        line "UNLIKE THE MONITOR'S L COMMAND."
        line
        line "  B  LIST INSTRUCTIONS"
        line "  C  LIST BYTES AND CHARACTERS"
        line
        line "$C000-$CFFF IS NOT READ; IT SHOWS FF."
        .byte 0
from_text:
        .byte KEY_RETURN, "FROM $", 0
more_text:
        .byte "SPACE FOR MORE, OTHER KEYS STOP", 0
