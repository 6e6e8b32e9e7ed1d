; The commands R and `;`.

.include "monitor.inc"

.export show_registers, list_registers, alter_registers
.import peek_character, expect_end, read_word, read_byte
.import print_message, start_row, end_row, print_spaced_byte, print_byte, register_names

.bss

registers:      .tag Registers
irq_edited:     .res 1          ; not 0 while G has yet to load the interrupt hook that `;` gave

.code

; R
show_registers:
        jsr expect_end
list_registers:
        lda #<register_names
        ldy #>register_names
        jsr print_message
        jsr end_row
        lda #';'
        jsr start_row
        ldx #0
@byte:  lda registers,x
        cpx #Registers::irq
        beq @apart
        cpx #Registers::sr
        bcs @apart
        jsr print_byte
        jmp @next
@apart: jsr print_spaced_byte
@next:  inx
        cpx #.sizeof(Registers)
        bne @byte
        jmp end_row

; ; pc [irq [sr [ac [xr [yr [sp]]]]]]. Changes nothing if any value is mistyped. The values gather
; on the stack until the line has been read.
alter_registers:
        ldx #0
@value: cpx #Registers::sr
        bcs @byte
        jsr read_word
        lda number + 1
        pha
        inx
        bne @low
@byte:  jsr read_byte
@low:   lda number
        pha
        inx
        jsr peek_character
        beq @good
        cpx #.sizeof(Registers)
        bne @value
        jmp mistake

@good:  cpx #Registers::irq + 1
        bcc @store
        stx irq_edited
@store: pla
        sta registers - 1,x
        dex
        bne @store
        rts
