; A chip for socket 2, with the card in slot 5. Each entry breaks one rule of the card, or keeps it
; when FAULTY is 0. With PARTNER it is the chip for socket 3.

.include "hardware.inc"
.include "monitor.inc"
.include "romplus.inc"

WORD            = CONTROL + $50
SELECTED        = RAM_ON | BOARD_ACTIVE

; Assembles the first instruction into the faulty chip, and the second into the corrected one.
.macro  either faulty, corrected
  .if FAULTY
        faulty
  .else
        corrected
  .endif
.endmacro

        .org CHIP_START
table:  .addr COUT1, KEYIN
        .byte table_end - table
        .addr touch_cfff, read_cfff_in_passing, return_from_cffe, leave_ram_off, fall_into_ram
        .addr call_top_page, write_scratch, select_seven, switch_board_off, select_empty
        .addr switch_to_partner, print_command, wake_printer, run_from_ram, do_nothing
table_end:

touch_cfff:
        either {lda CARD_RAM_END}, {lda CARD_RAM_END - 1}
do_nothing:
        rts

; Before the carry reaches the high byte, the address is $CFFF.
read_cfff_in_passing:
        ldx #$FF
        either {sta CARD_RAM,x}, {sta $0200,x}
        rts

return_from_cffe:
        lda #BOARD_ACTIVE | 2
        sta WORD
        either {jsr last_byte}, {jsr last_byte - 1}
        jmp ram_on

leave_ram_off:
        lda #BOARD_ACTIVE | 2
        sta WORD
        either {rts}, {nop}
ram_on: lda #SELECTED | 2
        sta WORD
        rts

fall_into_ram:
        either {lda #SELECTED | 2}, {lda #BOARD_ACTIVE | 2}
        sta WORD
        jmp top_page - 1

call_top_page:
        either {lda #SELECTED | 2}, {lda #BOARD_ACTIVE | 2}
        sta WORD
        jmp top_page

write_scratch:
        ldx #2
:       either {sta SHARE_3,x}, {sta SHARE_2,x}
        dex
        bpl :-
        rts

; Only code in the card's RAM survives the selection of a socket with no chip.
select_seven:
        either {lda #SELECTED | 7}, {lda #SELECTED | 0}
        jmp from_ram
run_from_ram:
        lda #SELECTED | 2
from_ram:
        ldx #visit_end - visit - 1
:       ldy visit,x
        pha
        tya
        sta SHARE_2,x
        pla
        dex
        bpl :-
        jmp SHARE_2
visit:  sta WORD
        rts
visit_end:

switch_board_off:
        lda WORD
        either {ora #RAM_ON}, {ora #BOARD_ACTIVE}
        sta WORD
        rts

select_empty:
        either {lda #SELECTED | 4}, {lda #SELECTED | 3}
        sta WORD
        rts

switch_to_partner:
        lda #SELECTED | 3
        sta WORD
.if PARTNER
        either {iny}, {inx}
.else
        inx
.endif
        rts

print_command:
        either {lda #COMMAND_M}, {lda #COMMAND_N}
        jsr COUT
        lda #'3' | $80
        jsr COUT
        lda #'O' | $80
        jmp COUT

; An access to the printer card's code gives it the shared space.
wake_printer:
        either {lda $C180}, {lda $C580}
        rts

        .res CARD_RAM - 1 - *, $FF
        nop
top_page:
        jmp ram_on

        .res CARD_RAM_END - 2 - *, $FF
        rts
last_byte:
        rts
        .byte $FF
