; Printing: characters become screen codes, and control characters act.

.include "system.inc"

.export print_character, note_quote
.import go_home, go_right, go_left, go_down, go_up, new_line, go_to_tab, toggle_tab
.import reset_window, start_window, end_window, clear_window, erase_end, erase_start
.import delete_character, insert_character, scroll_up, scroll_down, delete_row, insert_row
.import use_text_set, use_graphics_set, ring_bell

NOT_CONTROL     = $60           ; A control character has neither bit.

.code

; CHROUT: prints A. Out: N and Z as for A; C clear. Keeps A, X, Y.
print_character:
        pha
        sta character
        push_xy
        php
        cld
        lda #0
        sta line_entered
        jsr print
        asl after_home
        plp
        pull_xy
        pla
        clc
        rts

; Prints `character`.
print:  lda character
        and #NOT_CONTROL
        beq print_control
        lda character
        jsr note_quote
        cmp #PI
        bne show
        lda #PI_KEY

; Puts character A at the cursor, and moves on.
show:   ldx #0

; The same, with X as the screen code's top bit.
show_with:
        cmp #SHIFTED
        bcs @upper
        and #SHIFTED_CODE - 1
        bcc @code
@upper: and #<~SHIFTED
        ora #SHIFTED_CODE
@code:  cpx #REVERSED
        beq @flip
        ldx REVERSE
        beq @put
@flip:  ora #REVERSED
@put:   ldy COLUMN
        sta (ROW_ADDRESS),y
        lda INSERTS
        beq :+
        dec INSERTS
        beq :+
        lda #0                  ; A quote opens nothing while there are places left to fill.
        sta QUOTED
:       jmp go_right

; Between quotes, and in places that INSERT has opened, most control characters show as reversed
; letters, so that they can be typed into a line.
print_control:
        lda character
        and #<~SHIFTED
        cmp #RETURN
        beq end_line
        cmp #ESCAPE
        beq end_modes
        lda character
        cmp #INSERT
        beq @unless_quoted
        ldx INSERTS
        bne @quote
        cmp #DELETE
        beq act
@unless_quoted:
        ldx QUOTED
        beq act
@quote: ldx #REVERSED
        bne show_with

; Does what control character A stands for, if anything.
act:    ldx #actions_end - actions
@find:  dex
        dex
        dex
        bmi @done
        cmp actions,x
        bne @find
        lda actions + 2,x
        pha
        lda actions + 1,x
        pha
@done:  rts

; RETURN and ESCAPE end quotes, insertion and reverse.
end_line:
        jsr new_line
end_modes:
        lda #0
        sta QUOTED
        sta INSERTS
reverse_off:
        lda #0
        sta REVERSE
        rts

reverse_on:
        lda #REVERSED
        sta REVERSE
        rts

; A second HOME in a row makes the whole screen the window again.
home:   bit after_home
        bpl :+
        jsr reset_window
:       lda #$80 >> 1           ; It moves to bit 7 when this character is done.
        sta after_home
        jmp go_home

; Enters or leaves quotes if A is one. Keeps A, X, Y.
note_quote:
        cmp #QUOTE
        bne :+
        pha
        lda #1
        eor QUOTED
        sta QUOTED
        pla
:       rts

.rodata

.macro action code, routine
        .byte code
        .addr routine - 1
.endmacro

actions:
        action BELL, ring_bell
        action TAB, go_to_tab
        action TOGGLE_TAB, toggle_tab
        action TEXT_SET, use_text_set
        action GRAPHICS_SET, use_graphics_set
        action WINDOW_START, start_window
        action WINDOW_END, end_window
        action DELETE_ROW, delete_row
        action INSERT_ROW, insert_row
        action ERASE_END, erase_end
        action ERASE_START, erase_start
        action SCROLL_UP, scroll_up
        action SCROLL_DOWN, scroll_down
        action HOME, home
        action CLEAR, clear_window
        action DELETE, delete_character
        action INSERT, insert_character
        action REVERSE_ON, reverse_on
        action REVERSE_OFF, reverse_off
        action CURSOR_DOWN, go_down
        action CURSOR_UP, go_up
        action CURSOR_RIGHT, go_right
        action CURSOR_LEFT, go_left
actions_end:
