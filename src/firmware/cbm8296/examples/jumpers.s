; Shows what the processor finds at $9000, until a key is pressed: ROM, RAM or nothing. Close JU2,
; and RAM takes the socket's place. Put it in socket UE9, and type SYS 40960. To build it:
;
;   ca65 -g jumpers.s
;   ld65 -C jumpers.cfg --dbgfile jumpers.dbg -o jumpers.rom jumpers.o
;
; It runs in RAM, so that it survives JU1, which hides this chip.
;
; Only a write tells RAM from ROM, and a write to ROM reaches the RAM beneath, which cannot be read
; to be saved. So it writes to one byte alone, which no screen page shows. That byte keeps its value
; if it has been visible at any time since the start; otherwise it is left 0.

.include "cbm8296.inc"
.include "resident.inc"

SOCKET          = $9000
SOCKET_PAGES    = $10
PROBE           = $9FFF

.zeropage

pointer:        .res 2
ram_byte:       .res 1          ; what the RAM at PROBE held when it was last seen
shown:          .res 1          ; the answer on the screen

.code

start:  install_resident
        ldx #0
        stx ram_byte
        stx shown
@next:  lda title,x
        beq @watch
        jsr CHROUT
        inx
        bne @next
@watch: jmp watch

.rodata

title:  .byte "flip ju2 and watch, or press a key to stop", RETURN, RETURN, 0

.segment "RESIDENT"

; Looks once a frame, and rewrites the row when the answer changes.
watch:  php
        cli
@look:  jsr look
        cpx shown
        beq @wait
        stx shown
        ldx #question - texts
        jsr print_text
        ldx shown
        jsr print_text
@wait:  lda TIME + 2
@frame: ldx KEY_COUNT
        bne @key
        cmp TIME + 2
        beq @frame
        bne @look
@key:   jsr GETIN
        plp
        rts

; Out: X = the answer's place in `texts`.
look:   jsr is_empty
        beq @empty
        ldy PROBE
        tya
        eor #$FF
        sta PROBE
        cmp PROBE
        bne @rom
        sty PROBE
        sty ram_byte
        ldx #ram - texts
        rts
@rom:   lda ram_byte
        sta PROBE
        ldx #rom - texts
        rts
@empty: ldx #nothing - texts
        rts

; An empty socket leaves on the bus what was there last, which is the high byte of the address.
; Out: Z if the first byte of every page reads so.
is_empty:
        ldy #0
        sty pointer
        ldx #>SOCKET + SOCKET_PAGES
@page:  dex
        stx pointer + 1
        txa
        cmp (pointer),y
        bne @done
        cpx #>SOCKET
        bne @page
@done:  rts

; Prints from texts + X up to a zero.
print_text:
        lda texts,x
        beq @done
        jsr CHROUT
        inx
        bne print_text
@done:  rts

texts:
question:       .byte CURSOR_UP, "at $9000: ", ERASE_END, 0
rom:            .byte "rom", RETURN, 0
ram:            .byte "ram", RETURN, 0
nothing:        .byte "nothing", RETURN, 0
