; Welcome: how to use the card, and a few short entries to try it with.

.include "chip.inc"

BAR_WIDTH       = 2
LAST_BAR_ROW    = 39
COLOURS         = 16

half_period     = $EB           ; of the note being played, in turns of a 5-cycle loop
clicks          = $EC

        begin_table COUT1, KEYIN
        .addr help              ; A
        .addr hello             ; B
        .addr characters        ; C
        .addr status            ; D
        .addr colour_bars       ; E
        .addr chime             ; F
        end_table

; Entry A: explains the card.
help:   save_registers
        print help_text
        jmp leave

; Entry B: the shortest useful entry.
hello:  save_registers
        print hello_text
        jmp leave

; Entry C: prints the 64 characters that every Apple II has, in each of their three styles.
characters:
        save_registers
        lda INVFLG
        pha
        jsr CROUT
        ldx #style_masks_end - style_masks - 1
@style: lda style_masks,x
        sta INVFLG
        ldy #KEY_SPACE
@next:  tya
        jsr COUT
        iny
        tya
        and #$1F
        bne @next
        jsr CROUT
        cpy #$E0
        bne @next
        dex
        bpl @style
        pla
        sta INVFLG
        jmp leave

; Entry D: prints what a chip can learn about its surroundings.
status: save_registers
        print slot_text
        lda MSLOT
        jsr PRHEX
        print socket_text
        jsr read_control
        and #SOCKET_MASK
        jsr PRHEX
        print driver_text
        ldx MSLOT
        lda CARD_CHIP,x
        jsr PRHEX
        print control_text
        jsr read_control
        jsr PRBYTE
        jsr CROUT
        jmp leave

; Entry E: draws the sixteen low-res colours, for setting up a monitor.
colour_bars:
        save_registers
        lda LORES
        jsr SETGR
        jsr HOME
        lda #LAST_BAR_ROW
        sta V2
        ldx #COLOURS * BAR_WIDTH - 1
@column:
        txa
        lsr a
        jsr SETCOL
        txa
        clc
        adc #(SCREEN_COLUMNS - COLOURS * BAR_WIDTH) / 2
        tay
        lda #0
        jsr VLINE
        dex
        bpl @column
        print bars_text
        jmp leave

; Entry F: plays four notes.
chime:  save_registers
        print chime_text
        ldy #0
@note:  lda notes,y
        beq leave
        sta half_period
        lda notes + 1,y
        sta clicks
@click: lda SPKR
        ldx half_period
:       dex
        bne :-
        dec clicks
        bne @click
        iny
        iny
        bne @note               ; always

leave:  restore_and_return

.include "control-word.inc"
.include "message.inc"

.rodata

style_masks:
        .byte $7F, $3F, $FF     ; flashing (letters only), inverse, normal
style_masks_end:

; Half a period, then how many of them: C, E, G and C, an eighth of a second each.
notes:  .byte 192, 131,  152, 165,  127, 196,  95, 255,  0

help_text:
        line
        line "THE ROMPLUS+ CARD HOLDS SIX CHIPS."
        line "TO RUN ONE, PRESS CTRL-SHIFT-N, THE"
        line "SOCKET'S DIGIT AND AN ENTRY'S LETTER."
        line "CTRL-X THEN GIVES A FRESH PROMPT."
        line
        line "THIS CHIP'S ENTRIES:"
        line "  A  THIS HELP       D  CARD STATUS"
        line "  B  HELLO           E  COLOUR BARS"
        line "  C  CHARACTERS      F  CHIME"
        line
        line "ON THE EXAMPLE CARD, A IS ALWAYS HELP:"
        line "  1  WELCOME         4  ASSEMBLER"
        line "  2  KEY FILTER      5  DISASSEMBLER"
        line "  3  BASIC TOOLS     6  TTL SCOPE"
        line
        .byte "FROM BASIC: PRINT CHR$(30);", '"', "1B", '"', KEY_RETURN
        .byte 0
hello_text:
        line
        line "HELLO FROM THE ROMPLUS+ CARD!"
        .byte 0
slot_text:
        .byte KEY_RETURN, "SLOT ", 0
socket_text:
        .byte ", SOCKET ", 0
driver_text:
        .byte ", DRIVER ", 0
control_text:
        .byte KEY_RETURN, "CONTROL WORD $", 0
bars_text:
        line "    0 1 2 3 4 5 6 7 8 9 A B C D E F"
        line "BASIC'S TEXT COMMAND ENDS THE GRAPHICS."
        .byte 0
chime_text:
        line
        line "DO, MI, SOL, DO"
        .byte 0
