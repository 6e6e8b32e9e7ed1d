; The commands `*`, M and `:`. The monitor runs with the ROM mapped in, and maps what `*` chose
; only for the moment of each access.

.include "monitor.inc"

.export choose_map, show_memory, alter_memory, install_access, read_mapped, write_mapped
.import peek_character, expect_end, read_word, read_byte
.import start_row, end_row, print_spaced_byte, print_byte

BYTES_A_ROW     = 8
LDA_ABSOLUTE    = $AD
STA_ABSOLUTE    = $8D

.bss

chosen_map:     .res 1

.segment "access"

; Loads or stores A with Y in the control register. Out: Y = 0.
access: sty CONTROL
opcode: lda a:0
address = opcode + 1
        ldy #0
        sty CONTROL
        rts

.code

; Keeps Y.
install_access:
        install "access"
        rts

; Read A from `address`, or write it there, with Y in the control register. Keep X. Reading protects
; the high block, or else the write that unmaps it would land in it too.
read_mapped:
        tya
        ora #PROTECT_HIGH
        tay
        pha
        lda #LDA_ABSOLUTE
        bne access_mapped
write_mapped:
        pha
        lda #STA_ABSOLUTE
access_mapped:
        sta opcode
        pla
        php
        sei
        jsr access
        plp
        rts

; * [byte]
choose_map:
        jsr peek_character
        beq :+
        jsr read_byte
:       tax
        jsr expect_end
        stx chosen_map
        rts

; M address [address]
show_memory:
        jsr read_address
        jsr peek_character
        beq :+
        jsr read_word
        jsr expect_end
:       lda number
        sec
        sbc address
        sta bytes_ahead
        lda number + 1
        sbc address + 1
        sta bytes_ahead + 1
        bcs @row
        jmp mistake

@row:   jsr show_row
        jsr is_stopped
        beq @done
        lda bytes_ahead
        sec
        sbc #BYTES_A_ROW
        sta bytes_ahead
        lda bytes_ahead + 1
        sbc #0
        sta bytes_ahead + 1
        bcs @row
@done:  rts

; Out: Z if STOP has been pressed, and then the key buffer is empty. A row takes longer than a
; frame, so the key may be up again by now.
is_stopped:
        lda STOP_ROW
        cmp #STOP_ALONE
        beq @stop
        ldx KEY_COUNT
@key:   dex
        bmi @done
        lda KEY_BUFFER,x
        cmp #KEY_STOP
        bne @key
@stop:  lda #0
        sta KEY_COUNT
@done:  rts

; Shows the bytes at `address`, and moves it past them.
show_row:
        lda #':'
        jsr start_row
        lda address + 1
        jsr print_spaced_byte
        lda address
        jsr print_byte
        ldx #BYTES_A_ROW
@byte:  ldy chosen_map
        jsr read_mapped
        jsr print_spaced_byte
        jsr next_address
        dex
        bne @byte
        jmp end_row

; : address [bytes]. Stores nothing if any byte is mistyped. No interrupt comes between the bytes,
; so one line can change a hook.
alter_memory:
        jsr read_address
        ldx line_place
@check: jsr peek_character
        beq @good
        jsr read_byte
        jmp @check
@good:  stx line_place
        sei
@store: jsr peek_character
        beq @done
        jsr read_byte
        ldy chosen_map
        jsr write_mapped
        jsr next_address
        jmp @store
@done:  rts

; Reads an argument into `address` and `number`.
read_address:
        jsr read_word
        sta address
        lda number + 1
        sta address + 1
        rts

; Keeps A, X, Y.
next_address:
        inc address
        bne :+
        inc address + 1
:       rts
