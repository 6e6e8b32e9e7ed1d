; The "*" prompt.
;
; A line is a series of items: a hex number, which may be missing, and one other character. The
; number goes to A2, and also to A1 and A3 unless an operator (. : + -) is pending in MODE. A space
; or the end of the line applies that operator. Any other character is a command.

.include "common.inc"

.import dump_range, dump_rest_of_line, reset_console

fixed OLDRST

; Resets the screen and the hooks, then does MON.
        entry OLDRST
        jsr reset_console
        jmp MON

fixed MON

; Go to the prompt, with a beep or without.
        entry MON
        cld
        jsr BELL
        entry MONZ
        lda #CHAR('*')
        sta PROMPT
        jsr GETLNZ

; Runs the line that is already in IN, then goes to the prompt. The position is read back from
; YSAV for each item, so a line that stores 0 there repeats.
        entry MONLINE
        lda #0
        sta YSAV
set_operator:
        sta MODE
next_item:
        jsr read_item
        cmp #KEY_RETURN
        beq @end
        cmp #KEY_SPACE
        beq @space
        ldy #KEY_COUNT
:       dey
        bmi MON
        cmp keys,y
        bne :-
        cpy #COMMAND_COUNT
        bcs set_operator
        jsr run_command
        jmp next_item
@space: jsr apply_operator
        jmp next_item
@end:   tya
        bne :+
        jsr dump_rest_of_line
        bcs MONZ
:       jsr apply_operator
        jmp MONZ

; Calls command Y with A = A2L, Y = 0 and no operator pending. X = 0 means no number.
run_command:
        lda command_pages,y
        pha
        lda command_offsets,y
        pha
        ldy #0
        sty MODE
        lda A2L
        rts

movable read_item

; Reads the item at YSAV and moves past it.
; Out: A2 = its number, X = 0 if it has none and otherwise 1, A = its last character,
; Y = where that is.
read_item:
        ldx #0
        stx A2L
        stx A2H
@next:  ldy YSAV
        inc YSAV
        lda IN,y
        eor #CHAR('0')
        cmp #10
        bcc @digit
        sbc #'A' ^ '0'
        cmp #6
        bcs @done
        adc #10
@digit: ldx #4
:       asl A2L
        rol A2H
        dex
        bne :-
        inx
        ora A2L
        sta A2L
        ldy MODE
        bne @next
        sta A1L
        sta A3L
        lda A2H
        sta A1H
        sta A3H
        jmp @next
@done:  lda IN,y
        rts

movable apply_operator

; Finishes an item that has a number (X is not 0). Only ":" stays pending afterwards.
apply_operator:
        txa
        beq @done
        ldy #0
        ldx MODE
        lda A2L
        cpx #CHAR(':')
        bne @once
        sta (A3L),y
        inc A3L
        bne @done
        inc A3H
@done:  rts
@once:  sty MODE
        cpx #CHAR('-')
        beq @subtract
        cpx #CHAR('+')
        clc
        beq @add
        jmp dump_range
@subtract:
        eor #$FF
@add:   adc A1L
        tax
        lda #CHAR('=')
        jsr COUT
        jmp PRNTX

movable set_destination

; The "<" command. In: A = A2L.
set_destination:
        sta A4L
        lda A2H
        sta A4H
        rts

movable keys

keys:   .byte CHAR('<'), CHAR('G'), CHAR('L'), CHAR('M'), CHAR('V')
        .byte CHAR('I'), CHAR('N'), CHAR('R'), CHAR('W')
        .byte CTRL('B'), CTRL('C'), CTRL('E'), CTRL('Y'), CTRL('P'), CTRL('K')
COMMAND_COUNT = * - keys
        .byte CHAR('.'), CHAR(':'), CHAR('+'), CHAR('-')
KEY_COUNT = * - keys

; In the order of `keys`, each less one because RTS reaches them.
.linecont +
.define COMMANDS \
        set_destination-1, GO-1, MONLIST-1, MOVE-1, VERIFY-1, SETINV-1, SETNORM-1, \
        READ-1, WRITE-1, BASIC-1, BASIC2-1, REGDSP-1, USRADR-1, OUTPORT-1, INPORT-1

movable command_pages

command_pages:
        .hibytes COMMANDS

movable command_offsets

command_offsets:
        .lobytes COMMANDS
