; What the monitor prints. All but the banner is in unshifted letters, which both sets can show.

.include "monitor.inc"

.export print_message, start_fresh_row, start_row, end_row, print_spaced_byte, print_byte
.export banner, query, break_message, register_names

.code

; Prints the message at A (low) and Y (high), up to its zero. Keeps X.
print_message:
        sta scratch
        sty scratch + 1
        ldy #0
@next:  lda (scratch),y
        beq @done
        jsr CHROUT
        iny
        bne @next
@done:  rts

; Leaves a row that a program has printed in, and ends its quotes and reverse. Keeps X, Y.
start_fresh_row:
        lda COLUMN
        cmp WINDOW_LEFT
        beq :+
        lda #RETURN
        jsr CHROUT
:       lda #ESCAPE
        jmp CHROUT

; Starts a row that can be entered again as command A. Keeps X, Y.
start_row:
        pha
        lda #PROMPT
        jsr CHROUT
        pla
        jmp CHROUT

; Ends a row, and erases what an older one has left there. Keeps X, Y.
end_row:
        lda #ERASE_END
        jsr CHROUT
        lda #RETURN
        jmp CHROUT

; Print A as two hex digits, after a space or not. Keep X, Y.
print_spaced_byte:
        pha
        lda #' '
        jsr CHROUT
        pla
print_byte:
        pha
        .repeat 4
        lsr a
        .endrepeat
        jsr print_digit
        pla
        and #$0F
print_digit:
        ora #'0'
        cmp #'9' + 1
        bcc :+
        adc #'a' - '9' - 2      ; the carry adds one more
:       jmp CHROUT

.rodata

banner: .byte "This is ROM Bench's own firmware for the CBM 8296: a monitor, with no BASIC."
        .byte RETURN
        .byte "Start a chip with sys 36864 (at $9000) or sys 40960 (at $A000).", RETURN
        .byte "Commands: m from to, : address bytes, r, ; registers, g address, * map", RETURN
        .byte RETURN, 0
        .assert * - banner <= 256, error, "The banner is too long for print_message"

query:  .byte "?", 0

break_message:
        .byte "break", 0

register_names:
        .byte "   pc  irq  sr ac xr yr sp", 0
