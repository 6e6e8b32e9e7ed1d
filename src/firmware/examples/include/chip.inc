; What the example chips share: the branch table, entries and messages.

.include "hardware.inc"
.include "monitor.inc"
.include "romplus.inc"

; Zero page that the Monitor, BASIC and DOS leave alone. $EB-$EF and $FA-$FE are each chip's own.
message         = $06           ; print_message's pointer
number          = $08           ; 16 bits: what is printed or was typed

; Begins the branch table. Follow it with an .addr for each entry, then end_table.
.macro begin_table output_hook, input_hook
        .segment "TABLE"
table:  .addr output_hook, input_hook
        .byte table_end - table
.endmacro

.macro end_table
table_end:
        .code
.endmacro

; An entry is called in place of printing its letter, so it keeps A, X and Y, as COUT would.
.macro save_registers
        pha
        txa
        pha
        tya
        pha
.endmacro

.macro restore_and_return
        pla
        tay
        pla
        tax
        pla
        rts
.endmacro

; Prints a message, which ends with a zero. Keeps X.
.macro print address
        lda #<address
        ldy #>address
        jsr print_message
.endmacro

; One line of a message.
.macro line text
    .ifnblank text
        .assert .strlen(text) < SCREEN_COLUMNS, error, "The line is too wide for the screen"
        .byte text
    .endif
        .byte KEY_RETURN
.endmacro

; Copies 16 bits. Changes A.
.macro copy_word from, to
        lda from
        sta to
        lda from + 1
        sta to + 1
.endmacro

; Adds 1 to 16 bits. Keeps A, X, Y and the carry.
.macro increment_word word
        .local done
        inc word
        bne done
        inc word + 1
done:
.endmacro

; Sets the carry if the first 16 bits are at least the second. Changes A.
.macro compare_words first, second
        lda first
        cmp second
        lda first + 1
        sbc second + 1
.endmacro
