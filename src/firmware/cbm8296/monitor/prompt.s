; The monitor's prompt: reads a line, and starts its command.

.include "monitor.inc"

.export monitor_start, note_irq_hook
.import __BSS_RUN__, __BSS_SIZE__
.import install_access, return_vector, peek_character, take_character, print_message, end_row
.import alter_memory, show_memory, choose_map, alter_registers, show_registers, go, sys
.import await_whole_row, start_fresh_row, banner, query

FIRST_PROGRAM   = $0400

.code

; Continues a reset.
monitor_start:
        jsr install_access
        jsr return_vector
        lda #0
        ldx #<__BSS_SIZE__
:       sta __BSS_RUN__ - 1,x
        dex
        bne :-
        lda #>FIRST_PROGRAM
        sta registers + Registers::pc
        dec registers + Registers::sp
        lda #<banner
        ldy #>banner
        jsr print_message
        jmp prompt

; Gives up a command, from any depth.
mistake:
        lda #<query
        ldy #>query
        jsr print_message
        jsr end_row

; The monitor's stack lies below the program's, so that G can go on after a BRK.
prompt: ldx registers + Registers::sp
        txs
        cld
        jsr install_access
        jsr return_vector
        cli
        jsr start_fresh_row
        lda #PROMPT
        jsr CHROUT
        jsr read_line
        jsr note_irq_hook
        jsr run_command
        jmp prompt

; Reads a line into `line`, with a zero after it. Capitals and shifted spaces lose their shift.
read_line:
        jsr await_whole_row
        ldx #0
        stx line_place
@next:  jsr CHRIN
        cmp #RETURN
        beq @end
        cmp #SHIFTED | ' '
        beq @plain
        cmp #'A'
        bcc @store
@plain: and #<~SHIFTED
@store: sta line,x
        inx
        bne @next
@end:   jsr CHROUT
        lda #0
        sta line,x
        rts

; The register display follows IRQ_HOOK, unless `;` has given a value that G has yet to load.
note_irq_hook:
        lda irq_edited
        bne :+
        lda IRQ_HOOK + 1
        sta registers + Registers::irq
        lda IRQ_HOOK
        sta registers + Registers::irq + 1
:       rts

; Skips the prompt, and calls the line's command.
run_command:
        jsr peek_character
        beq @done
        jsr take_character
        cmp #PROMPT
        beq run_command
        ldx #commands_end - commands
@find:  dex
        dex
        dex
        bmi mistake
        cmp commands,x
        bne @find
        lda commands + 2,x
        pha
        lda commands + 1,x
        pha
@done:  rts

.rodata

.macro command letter, routine
        .byte letter
        .addr routine - 1
.endmacro

commands:
        command ':', alter_memory
        command ';', alter_registers
        command 'r', show_registers
        command 'm', show_memory
        command 'g', go
        command '*', choose_map
        command 's', sys
commands_end:
