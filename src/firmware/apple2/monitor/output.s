; Printing. All of it goes through the hook at CSWL, and keeps what its comment says as long as the
; hook keeps A, X and Y.

.include "common.inc"

.export print_space, print_a1, print_pc

INVERSE_MASK    = $3F
NORMAL_MASK     = $FF

fixed PRNTYX

; Print four hex digits from Y and X, or from A and X, or two from X. Keep X, Y.
        entry PRNTYX
        tya
        entry PRNTAX
        jsr PRBYTE
        entry PRNTX
        txa
        jmp PRBYTE

; Print three spaces, or X spaces (256 for 0). Out: X = 0. Keep Y.
        entry PRBLNK
        ldx #3
        entry PRBL2
:       jsr print_space
        dex
        bne :-
        rts

movable print_a1

; Starts a line such as "0300-" with the address in A1. Out: Y = 0.
print_a1:
        ldx A1L
        ldy A1H
start_line:
        jsr CROUT
        jsr PRNTYX
        lda #CHAR('-')
        ldy #0
        jmp COUT

movable print_pc

; The same with the address in PCL, then three spaces. Out: X = Y = 0.
print_pc:
        ldx PCL
        ldy PCH
        jsr start_line
        jmp PRBLNK

fixed CROUT1

; Clears the rest of the row and prints Return. Keeps X.
        entry CROUT1
        jsr CLREOL

; Prints Return. Keeps X, Y.
        entry CROUT
        lda #KEY_RETURN
        bne COUT

fixed PRBYTE

; Prints A as two hex digits. Keeps X, Y.
        entry PRBYTE
        pha
        .repeat 4
        lsr a
        .endrepeat
        jsr PRHEX
        pla

; Prints the low half of A as a hex digit. Keeps X, Y.
        entry PRHEX
        and #$0F
        cmp #10
        bcc :+
        adc #'A' - '9' - 2      ; the carry adds one more
:       adc #CHAR('0')

; Prints A through the output hook.
        entry COUT
        jmp (CSWL)

; Prints A on the screen, inverse or flashing as INVFLG says. Keeps X, Y, and A in normal video.
        entry COUT1
        cmp #KEY_SPACE
        bcc COUTZ
        and INVFLG

; Prints A on the screen as it is. Keeps A, X, Y. After Ctrl-S, a Return waits for another key and
; swallows it, unless it is Ctrl-C, which BASIC is to see.
        entry COUTZ
        pha
        sty YSAV1
        cmp #KEY_RETURN
        bne @show
        ldy #KEY_CTRL_S
        cpy KBD
        bne @show
        sty KBDSTRB
:       ldy KBD
        bpl :-
        cpy #KEY_CTRL_C
        beq @show
        sty KBDSTRB
@show:  jsr VIDOUT
        pla
        ldy YSAV1
        rts

; Keeps X, Y.
print_space:
        lda #KEY_SPACE
        bne COUT

fixed SETINV

; Choose inverse or normal video, or the mask in Y. Keep A, X.
        entry SETINV
        ldy #INVERSE_MASK
        bne SETIFLG
        entry SETNORM
        ldy #NORMAL_MASK
        entry SETIFLG
        sty INVFLG
        rts

fixed PRERR

; Prints "ERR" and the bell. Keeps X, Y.
        entry PRERR
        lda #CHAR('E')
        jsr COUT
        lda #CHAR('R')
        jsr COUT
        jsr COUT

; Prints the bell character. Keeps X, Y.
        entry BELL
        lda #KEY_BELL
        jmp COUT
