; The Disk II card's boot code: loads track 0, sector 0 at $0800, and runs it at $0801.
;
; Boot sectors depend on a good deal of this page: the variables and the two tables below, the entry
; at $Cn5C, and in the case of ProDOS the places of seven operands.

.include "hardware.inc"
.include "monitor.inc"

BUFFER          = $26           ; and $27: where the next sector goes
SLOT_16         = $2B           ; the slot * 16
WORK            = $3C
SECTOR          = $3D           ; wanted
FOUND_TRACK     = $40
TRACK           = $41           ; wanted

LOW_BITS        = $0300         ; a sector's first 86 values, the last one first
LOW_BITS_SIZE   = 86
VALUE_OF        = $02D6         ; indexed by a nibble, from $96: the six bits that it stands for
BOOT_SECTOR     = $0800         ; its first byte is the number of sectors to load

; The card's registers, indexed by SLOT_16.
MAGNETS         = SLOT_IO       ; four, each off and on
MOTOR_ON        = SLOT_IO + $9
DRIVE_1         = SLOT_IO + $A
DATA            = SLOT_IO + $C  ; bit 7 is set once a nibble is whole
READ_MODE       = SLOT_IO + $E

FIELD_MARK_1    = $D5
FIELD_MARK_2    = $AA
ADDRESS_MARK    = $96
DATA_MARK       = $AD
NOP_OPCODE      = $EA
STEP_DELAY      = 40            ; for WAIT: about 4.5 ms

.macro at offset
        .assert <* = offset, lderror, "boot sectors expect this at another address"
.endmacro

; Waits for a nibble. The argument is LDA or LDY.
.macro next_nibble load
        .local wait
wait:   load DATA,x
        bpl wait
.endmacro

.segment "BOOT"

; The operands of the first four instructions are how a cold start knows the card.
        lda #$20
        ldy #$00
        lda #$03
        sty WORK
        sty BUFFER
        sty SECTOR
        sty TRACK
        lda #>BOOT_SECTOR
        sta BUFFER+1
        jsr IORTS
        tsx
        lda STACK,x
        .repeat 4
        asl a
        .endrepeat
        sta SLOT_16
        tax
        lda DRIVE_1,x
        lda READ_MODE,x
        lda MOTOR_ON,x

; Touching the magnets' eight addresses downwards pulls the head two tracks out. 32 rounds of that
; bring it from anywhere to its stop at track 0. In: Y = 0. Out: Y = 0.
@step:  tya
        and #7
        ora SLOT_16
        tax
        lda MAGNETS,x
        lda #STEP_DELAY
        jsr WAIT
        dey
        bne @step

; Numbers the nibbles that may stand for data, from $FF down. In: Y = 0.
        ldx #63
@try:   dey
        sty WORK
        tya
        asl a
        and WORK
        asl a
        beq @try                ; it must have two ones side by side below bit 7
        tya
        lsr a
        ora WORK
        eor #$FF                ; a bit for each pair of zeros, of which it may have one
        beq @valid
:       lsr a
        bcc :-
        bne @try
@valid: txa
        sta VALUE_OF,y
        dex
        bpl @try
        ldx SLOT_16

; Reads SECTOR of TRACK to BUFFER, and the next ones while their number is below the byte at $0800.
; Then jumps to $0801. In: X = SLOT_16. Out: A = SECTOR, X = SLOT_16, Y = 0.
;
; The boot sector of ProDOS copies $Cn63-$CnEA to RAM, and enters the copy with a status pushed whose
; carry asks for a data field. It replaces the operands marked "patched", so that those branches
; reach its own code for counting failures and moving the head, which then enters the copy again.
        at $5C
restart:
        clc
find_field:
        php
        .res 5, NOP_OPCODE
        at $63
        txa                     ; anything that is not the first mark
        plp
        at $65
        bit 0                   ; patched, and so of no use

; This keeps the carry. Y is the nibble before, exclusive-ored with the second mark.
        .assert FIELD_MARK_1 ^ FIELD_MARK_2 = $7F, error
hunt:   tay
        next_nibble lda
        eor #FIELD_MARK_2
        bne hunt
        iny
        bpl hunt
        next_nibble lda
        ldy #LOW_BITS_SIZE
        at $7B
        bit 0                   ; patched, and so of no use
        bcs read_data
        cmp #ADDRESS_MARK
        at $81
restart_unless_zero:
        bne restart             ; patched

; An address is the volume, the track and the sector, each as its odd bits and then its even ones.
        nop
        ldy #3
address_part:
        sta FOUND_TRACK
        next_nibble lda
        rol a
        sta WORK
        next_nibble lda
        and WORK
        dey
        bne address_part
        eor SECTOR
        at $9C
        bne restart             ; patched
        lda FOUND_TRACK
        eor TRACK
        at $A2
        bne restart             ; patched
        bcs find_field          ; patched; always

; Each value is exclusive-ored with the one before, so a wrong mark spoils the checksum too.
; In: A = the field's third mark, Y = LOW_BITS_SIZE.
read_data:
        eor #DATA_MARK
        sty WORK
low_bits:
        next_nibble ldy
        eor VALUE_OF,y
        dec WORK
        ldy WORK
        sta LOW_BITS,y          ; loaders that move this code look for the table's plain address
        bne low_bits
high_bits:
        next_nibble ldy
        eor VALUE_OF,y
        ldy WORK
        sta (BUFFER),y
        inc WORK
        bne high_bits
        next_nibble ldy
        eor VALUE_OF,y
        at $D3
        bne restart_unless_zero ; patched

; Gives each byte its two low bits.
        tay
@round: ldx #LOW_BITS_SIZE
@byte:  dex
        bmi @round
        lda (BUFFER),y
        .repeat 2
        lsr LOW_BITS,x
        rol a
        .endrepeat
        sta (BUFFER),y
        iny
        bne @byte
        nop

; Other loaders copy the whole page, and cut it short at $CnEF or $CnF8.
        at $EB
        inc BUFFER+1
        inc SECTOR
        at $EF
        lda SECTOR
        cmp BOOT_SECTOR
        ldx SLOT_16
        bcc restart_unless_zero
        at $F8
        jmp BOOT_SECTOR+1
