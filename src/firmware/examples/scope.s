; TTL scope: shows the card's two inputs as words, as traces or as a timed log.

.include "chip.inc"

BOTH_PINS       = TTL_PIN_1 | TTL_PIN_4

; The traces, on the low-res screen
LAST_ROW        = 39
PIN_1_ROW       = 4             ; of the high level
PIN_4_ROW       = 24
SWING           = 11            ; rows from high to low
BLACK           = 0
GREY            = 5
GREEN           = 12
YELLOW          = 13
FASTEST_SWEEP   = 1
FIRST_SWEEP     = 5

pins            = $EB           ; the levels last read, as bits of the control word
earlier_pins    = $EC
column          = $ED
sweep           = $EE           ; 1 to 9
pin_mask        = $FA           ; the trace being drawn
high_row        = $FB

        begin_table COUT1, KEYIN
        .addr help              ; A
        .addr watch             ; B
        .addr scope             ; C
        .addr log               ; D
        .addr read_once         ; E
        end_table

help:   save_registers
        print help_text
        jmp leave

; Entry B: keeps both levels up to date on one line, until a key is pressed.
watch:  save_registers
        print watch_text
        jsr read_pins
@show:  lda #0
        sta CH
        jsr print_levels
@wait:  jsr read_pins
        bne @show
        lda KBD
        bpl @wait
        jsr CROUT
        jmp take_key

; Entry C: sweeps two traces across the screen. A digit sets the speed; any other key ends it.
scope:  save_registers
        lda LORES
        jsr SETGR
        jsr HOME
        print scope_text
        jsr read_pins
        lda #FIRST_SWEEP
@speed: sta sweep
@sweep: lda #0
        sta column
@sample:
        jsr read_pins
        jsr draw_column
        jsr pause
        lda KBD
        bmi @key
        inc column
        lda column
        cmp #SCREEN_COLUMNS - 1 ; the last column is for the sweep line
        bne @sample
        lda #BLACK
        ldy column
        jsr fill_column
        jmp @sweep
@key:   eor #'0' | $80
        cmp #FASTEST_SWEEP
        bcc @end
        cmp #10
        bcs @end
        bit KBDSTRB
        jmp @speed
@end:   jsr SETTXT
        jsr HOME
        jmp take_key

; Entry D: prints a line for each change, with the time since the line before, until a key is
; pressed. The time leaves out the printing.
log:    save_registers
        print log_text
        jsr read_pins
        jsr print_levels
@next:  jsr CROUT
        jsr time_change
        bcs take_key
        jsr print_levels
        print after_text
        jsr print_decimal
        print milliseconds_text
        jmp @next

; Entry E: prints both levels once.
read_once:
        save_registers
        jsr CROUT
        jsr read_pins
        jsr print_levels
        jsr CROUT
        jmp leave

take_key:
        bit KBDSTRB
leave:  restore_and_return

; Moves `pins` to `earlier_pins` and reads them anew. Z is set if they are the same. Keeps Y.
.proc read_pins
        lda pins
        sta earlier_pins
        jsr read_control
        and #BOTH_PINS
        sta pins
        cmp earlier_pins
        rts
.endproc

; Waits until a pin changes, and returns the milliseconds, at most 65,535, in `number`.
; Returns with the carry set if a key comes first. Changes A, X and Y.
.proc time_change
        POLLS = 63              ; of 16 cycles; with the counting, about 1,020 cycles
        lda #0
        sta number
        sta number + 1
        jsr read_control
tick:   ldy #POLLS
poll:   lda CONTROL,x
        and #BOTH_PINS
        cmp pins
        bne changed
        dey
        bne poll
        lda KBD
        bmi key
        increment_word number
        bne tick
        dec number
        dec number + 1
        jmp tick
changed:
        sta pins
        clc
        rts
key:    sec
        rts
.endproc

; Prints `pins` in words of a fixed width. Keeps X.
.proc print_levels
        print pin_1_text
        lda #TTL_PIN_1
        jsr print_level
        print pin_4_text
        lda #TTL_PIN_4
print_level:
        and pins
        beq low
        print high_text
        rts
low:    print low_text
        rts
.endproc

; Draws both traces in `column`, and the sweep line after it. Changes A, X and Y.
.proc draw_column
        ldy column
        iny
        lda #GREY
        jsr fill_column
        dey
        lda #BLACK
        jsr fill_column

        lda #GREEN
        ldx #TTL_PIN_1
        ldy #PIN_1_ROW
        jsr draw_trace
        lda #YELLOW
        ldx #TTL_PIN_4
        ldy #PIN_4_ROW
        ; falls into draw_trace
.endproc

; Draws one sample of pin X in colour A, with its high level in row Y: a dot, or an edge if the
; pin has just changed.
.proc draw_trace
        stx pin_mask
        sty high_row
        jsr SETCOL
        tya
        clc
        adc #SWING
        sta V2
        ldy column
        lda pins
        eor earlier_pins
        and pin_mask
        beq steady
        lda high_row
        jmp VLINE
steady: lda pins
        and pin_mask
        beq low
        lda high_row
        jmp PLOT
low:    lda V2
        jmp PLOT
.endproc

; Paints column Y in colour A. Keeps X and Y.
.proc fill_column
        jsr SETCOL
        lda #LAST_ROW
        sta V2
        lda #0
        jmp VLINE
.endproc

; Waits between samples. The higher `sweep`, the longer. Changes A and X.
.proc pause
        ldx sweep
        lda wait_counts - FASTEST_SWEEP,x
        jmp WAIT
.endproc

.include "control-word.inc"
.include "decimal.inc"
.include "message.inc"

.rodata

wait_counts:
        .byte 1, 23, 32, 45, 64, 90, 128, 180, 255

help_text:
        line
        line "TTL SCOPE: THE CARD'S TWO INPUTS."
        line "A PIN WITH NOTHING ON IT READS HIGH."
        line
        line "  B  WATCH THE LEVELS"
        line "  C  DRAW THEM AS TRACES"
        line "  D  LOG EACH CHANGE, WITH ITS TIME"
        line "  E  PRINT THE LEVELS ONCE"
        .byte 0
watch_text:
        line
        line "FLIP A TTL INPUT. ANY KEY STOPS."
        .byte 0
scope_text:
        line "UPPER TRACE: PIN 1.  LOWER: PIN 4."
        line "1 (FAST) TO 9 (SLOW) SET THE SWEEP."
        .byte "ANY OTHER KEY STOPS.", 0
log_text:
        line
        line "LOGGING CHANGES. ANY KEY STOPS."
        .byte 0
pin_1_text:
        .byte "PIN 1 ", 0
pin_4_text:
        .byte "  PIN 4 ", 0
high_text:
        .byte "HIGH", 0
low_text:
        .byte "LOW ", 0
after_text:
        .byte "  +", 0
milliseconds_text:
        .byte " MS", 0
