; The keyboard: single keys, Esc moves and the line editor.

.include "common.inc"

.import cursor_right, cursor_stays

LINE_WARNING    = 248           ; the bell rings for each character past this many
FIRST_LOWER     = $E0
CASE_BIT        = $20

fixed RDKEY

; Shows the cursor and reads a key through the input hook. Out: A = key, Y = CH. Keeps X.
        entry RDKEY
        ldy CH
        lda (BASL),y

; The same with the cursor at column Y, over the screen code A. ProDOS's BASIC.SYSTEM calls this.
        entry RDKEYAT
        pha
        ora #$40                ; screen codes $40 to $7F flash
        and #$7F
        sta (BASL),y
        pla

; The same without a cursor. The hook gets A = the screen code to put back at column Y.
        entry RDKEY1
        jmp (KSWL)

; Waits for a key, counting in RNDL, then puts A on the screen at column Y.
; Out: A = key. Keeps X, Y.
        entry KEYIN
:       bit KBD
        php
        inc RNDL
        bne :+
        inc RNDH
:       plp
        bpl :--
        sta (BASL),y
        lda KBD
        sta KBDSTRB
        rts

fixed RDCHAR

; RDKEY, but obeys Esc and the keys after it. Out: A = key, Y = CH. Keeps X.
        entry RDCHAR
        jsr RDKEY
        cmp #KEY_ESC
        beq @escape
        rts
@escape:
        jsr RDKEY
        eor #CHAR('@')
        cmp #ESCAPE_COUNT
        bcs RDCHAR
        pha
        jsr escape_move
        pla
        cmp #'I' - '@'          ; I, J, K and M may be repeated without another Esc
        bcc RDCHAR
        cmp #'L' - '@'
        bne @escape
        beq RDCHAR

movable escape_move

; In: A = the key's distance from "@". Keeps X.
escape_move:
        tay
        lda #>HOME
        pha
        lda escape_moves,y
        pha
        rts

movable escape_moves

.macro move routine
        .assert >(routine - 1) = >HOME, lderror, "An Esc move is outside the page of HOME"
        .byte <(routine - 1)
.endmacro

escape_moves:
        move HOME               ; @
        move cursor_right       ; A
        move BS                 ; B
        move LF                 ; C
        move UP                 ; D
        move CLREOL             ; E
        move CLREOP             ; F
        move cursor_stays
        move cursor_stays
        move UP                 ; I
        move BS                 ; J
        move cursor_right       ; K
        move cursor_stays
        move LF                 ; M
ESCAPE_COUNT = * - escape_moves

fixed GETLNZ

; Read a line into IN: after a Return and the PROMPT, after the PROMPT, or at once.
; Out: X = its length, without the Return that ends it.
        entry GETLNZ
        jsr CROUT
        entry GETLN
        lda PROMPT
        jsr COUT
        entry GETLN1
        ldx #1
rub_out:
        dex
        jmp NXTCHAR

; Goes on with a line that has X characters. DOS relies on X and IN being up to date whenever a
; hook runs, and may change both.
        entry NXTCHAR
        jsr RDCHAR
        cmp #KEY_RIGHT          ; retypes the character under the cursor
        bne :+
        lda (BASL),y
:       cmp #FIRST_LOWER
        bcc :+
        sbc #CASE_BIT
:       sta IN,x
        cmp #KEY_RETURN
        bne edit_line
        .assert * = CROUT1, error, "The line editor must run into CROUT1"

EDIT_LINE = CROUT + 4           ; within a branch of GETLNZ

fixed EDIT_LINE

; Echoes A, which is character X of the line, in normal video, and acts on it.
edit_line:
        tay
        lda INVFLG
        pha
        tya
        jsr SETNORM
        jsr COUT
        pla
        sta INVFLG
        lda IN,x
        cmp #KEY_CTRL_X
        beq @cancel
        cmp #KEY_LEFT
        bne @keep
        txa
        bne rub_out
        beq GETLNZ
@keep:  cpx #LINE_WARNING
        bcc :+
        jsr BELL
:       inx
        bne NXTCHAR
@cancel:
        lda #CHAR($5C)           ; a backslash
        jsr COUT
        jmp GETLNZ
