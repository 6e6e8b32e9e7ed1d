; Power-on and RESET, and the bytes by which programs recognise the machine.

.include "common.inc"

.export reset_console
.import interrupt

POWER_UP_KEY    = $A5
CARD            = $00           ; and $01: points at the ROM of the card being tried
LAST_SLOT       = 7
DISK_ID_LENGTH  = 4

MACHINE_NAME    = $FB09
MODEL_ID        = $FBB3
SUBMODEL_ID     = $FBC0
VECTORS         = $FFFA

; A Disk II card's registers, indexed by its slot * 16.
DISK_MOTOR_OFF  = SLOT_IO + $8
DISK_MOTOR_ON   = SLOT_IO + $9
DISK_DRIVE_1    = SLOT_IO + $A
DISK_LATCH      = SLOT_IO + $C
DISK_READ_MODE  = SLOT_IO + $E

fixed RESET

; Goes through SOFTEV if PWREDUP vouches for it, and otherwise starts cold.
        entry RESET
        cld
        bit CLRROM
        bit KBDSTRB
        bit AN0OFF
        bit AN1OFF
        bit AN2ON
        bit AN3ON
        jsr reset_console
        jsr BELL
        lda PWREDUP
        eor SOFTEV+1
        cmp #POWER_UP_KEY
        bne PWRUP
        lda SOFTEV+1
        eor #>BASIC
        ora SOFTEV
        beq start_basic
        jmp (SOFTEV)

; SOFTEV points at BASIC's cold start only until that has run once.
start_basic:
        lda #<BASIC2
        sta SOFTEV
        jmp BASIC

fixed PWRUP

; The cold start: boots the highest Disk II card that has a disk in drive 1, or starts BASIC.
        entry PWRUP
        jsr HOME
        sty CARD
        ldx #FIRST_VECTORS_SIZE - 1
:       lda first_vectors,x
        sta BRKV,x
        dex
        bpl :-
        lda #>SLOT_ROM + LAST_SLOT
        sta CARD+1
@slot:  jsr boot_if_disk
        dec CARD+1
        lda CARD+1
        cmp #>SLOT_ROM
        bne @slot
        beq start_basic

movable first_vectors

first_vectors:
        .addr OLDBRK            ; BRKV
        .addr BASIC             ; SOFTEV
        .byte >BASIC ^ POWER_UP_KEY
FIRST_VECTORS_SIZE = * - first_vectors

movable boot_if_disk

; Returns unless the card is a Disk II with data passing its head. In: A = $Cn, as in CARD.
boot_if_disk:
        sta MSLOT
        .repeat 4
        asl a
        .endrepeat
        tax
        ldy #2 * DISK_ID_LENGTH - 1
@identify:
        lda (CARD),y
        cmp disk_id - 1,y
        bne @no
        dey
        dey
        bpl @identify
        lda DISK_READ_MODE,x
        lda DISK_DRIVE_1,x
        lda DISK_MOTOR_ON,x
        lda DISK_LATCH,x
@watch: cmp DISK_LATCH,x        ; 255 looks, in which some 90 bytes go by
        bne @boot
        dey
        bne @watch
        lda DISK_MOTOR_OFF,x
@no:    rts
@boot:  jmp (CARD)

movable disk_id

; The bytes at $Cn01, $Cn03, $Cn05 and $Cn07. Those between them are not compared.
disk_id:
        .byte $20, 0, $00, 0, $03, 0, $3C

movable reset_console

; Normal text in a full window, on the screen and from the keyboard.
reset_console:
        jsr SETKBD
        jsr SETVID
        jsr SETNORM
        jmp INIT

fixed SETPWRC

; Makes PWREDUP vouch for SOFTEV. Keeps X, Y.
        entry SETPWRC
        lda #POWER_UP_KEY
        eor SOFTEV+1
        sta PWREDUP
        rts

; ProDOS 1 refuses to start on a machine without these characters.
fixed MACHINE_NAME
    .repeat 8, i
        .byte CHAR(.strat("APPLE ][", i))
    .endrepeat

; With the first byte of PREAD, these two tell a II+ from the other models.
fixed MODEL_ID
        .byte $EA
fixed SUBMODEL_ID
        .byte $EA

; Programs set the carry and call this to ask whether they are on a IIGS.
fixed IDROUTINE
        entry IDROUTINE
        rts

fixed VECTORS
        .addr NMI, RESET, interrupt
