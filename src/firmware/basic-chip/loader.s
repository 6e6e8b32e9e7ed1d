; The code of a chip that holds a BASIC program. src/rom/basic-chips.c fills in the label and adds
; the program, linked for $0801.
;
; A long program is cut into parts, a chip each. The first has all of this file, and its entry A
; loads and runs the program. The others have only the HEAD segment, with entry A at `later_part`.

.include "hardware.inc"
.include "monitor.inc"
.include "romplus.inc"
.include "basic-memory.inc"

.import __COPIER_LOAD__, __COPIER_RUN__, __COPIER_SIZE__

LINKED_FOR      = $0801
SETPTRS         = $D665         ; clears the variables and the stack, and rewinds the program
NEWSTT          = $D7D2         ; runs the next statement
DOS_WARM_START  = $03D0
DOS_RECONNECT   = $03EA
OPCODE_JMP      = $4C

.struct Label
        identity        .word   ; a checksum of the program, the same in all its parts
        part            .byte   ; from 0
        next_socket     .byte   ; how many sockets on the next part was put, or 0 if there is none
        start           .addr   ; of this part's bytes
        size            .word
        program_size    .word
.endstruct

from            = A1L           ; the copier's arguments
count           = A2L
to              = A4L
socket          = A3L           ; of the part in `found`
tries           = A3H
write_address   = $06           ; where the next part goes
wanted_part     = $08
loading         = $09           ; bit 7: copy the parts, do not just look for them
found           = IN + $F0      ; a copy of a part's label

.segment "HEAD"

table:  .addr COUT1, KEYIN
        .byte label - table
        .addr first_part

; The builder finds the size of the HEAD segment in `start`, which it then overwrites.
label:  .res Label::start
        .addr head_end
        .res .sizeof(Label) - Label::size

; Entry A of the later parts. Keeps A, X and Y.
later_part:
        pha
        txa
        pha
        ldx #later_text - texts

; Prints the text at offset X, and returns from the entry with the X and A on the stack. Keeps Y.
complain:
        lda texts,x
        beq :+
        ora #$80
        jsr COUT
        inx
        bne complain            ; always
:       pla
        tax
        pla
        rts

texts:
later_text:
        .byte KEY_RETURN, "RUN THE PROGRAM'S FIRST CHIP", KEY_RETURN, 0
head_end:

.code

missing_text:
        .byte KEY_RETURN, "A CHIP OF THIS PROGRAM IS MISSING", KEY_RETURN, 0
no_room_text:
        .byte KEY_RETURN, "NOT ENOUGH MEMORY", KEY_RETURN, 0

; Entry A of the first part: loads the program and runs it. If it cannot, it says why and returns
; with A, X, Y and the program in memory as they were.
.proc first_part
        pha
        txa
        pha
        tya
        pha
        ldx #<(__COPIER_SIZE__ - 1)
:       lda __COPIER_LOAD__,x
        sta __COPIER_RUN__,x
        dex
        bpl :-

        lda TXTTAB
        clc
        adc label + Label::program_size
        tay
        lda TXTTAB + 1
        adc label + Label::program_size + 1
        cpy MEMSIZ
        sbc MEMSIZ + 1
        ldx #<(no_room_text - texts)
        bcs refuse

        clc
        jsr visit_parts
        bcc load
        ldx #<(missing_text - texts)
refuse: pla
        tay
        jmp complain

load:   sec
        jsr visit_parts
        lda write_address
        ldx write_address + 1
        sta VARTAB
        stx VARTAB + 1
        sta PRGEND
        stx PRGEND + 1
        jsr relink

        ; This call came through DOS, if there is one, which is unhooked until it returns.
        lda #OPCODE_JMP
        cmp DOS_WARM_START
        bne :+
        cmp DOS_RECONNECT
        bne :+
        jsr DOS_RECONNECT
:       jsr CROUT
        jsr SETPTRS
        lda #0
        sta ERRFLG
        sta PROMPT              ; how DOS tells that a program is running
        jmp NEWSTT
.endproc

; Finds every part, and with the carry set copies them to TXTTAB, leaving their end in
; `write_address`. Returns with the carry set if one is missing. Changes A, X and Y.
.proc visit_parts
        ror loading
        lda TXTTAB
        sta write_address
        lda TXTTAB + 1
        sta write_address + 1
        jsr index_control
        lda CONTROL,x
        and #SOCKET_MASK
        sta socket
        lda #0
        sta wanted_part

next:   jsr find_part
        bcs done
        bit loading
        bpl :+
        jsr copy_part
:       inc wanted_part
        clc
        ldx found + Label::next_socket
        beq done
:       jsr step_socket
        dex
        bne :-
        beq next                ; always
done:   rts
.endproc

; Looks for `wanted_part`, first in `socket`, where the builder put it, then in the others.
; Sets `socket` and `found`, or the carry. Changes A, X and Y.
.proc find_part
        lda #SOCKETS
        sta tries
try:    ldx #3
:       lda label_arguments,x
        sta from,x              ; and `count`
        dex
        bpl :-
        lda #<found
        ldx #>found
        jsr copy

        lda found + Label::identity
        cmp label + Label::identity
        bne other
        lda found + Label::identity + 1
        cmp label + Label::identity + 1
        bne other
        lda found + Label::part
        cmp wanted_part
        bne other
        clc
        rts
other:  jsr step_socket
        dec tries
        bne try
        sec
        rts

label_arguments:
        .word label, .sizeof(Label)
.endproc

; Copies the part in `found` to `write_address`, and moves that on. Changes A, X and Y.
.proc copy_part
        ldx #3
:       lda found + Label::start,x
        sta from,x              ; and `count`
        dex
        bpl :-
        lda write_address
        ldx write_address + 1
        jsr copy
        lda to
        sta write_address
        lda to + 1
        sta write_address + 1
        rts
.endproc

.assert count = from + 2 && Label::size = Label::start + 2, error, "Both pairs are copied as one"

; Moves `socket` on by one; 1 follows 6. Keeps X and Y.
.proc step_socket
        lda socket
        cmp #SOCKETS
        bcc :+
        lda #0
:       sta socket
        inc socket
        rts
.endproc

; Corrects the lines' links for a TXTTAB other than LINKED_FOR. Changes A, X and Y.
.proc relink
        ldx TXTTAB
        lda TXTTAB + 1
line:   stx from
        sta from + 1
        ldy #LINE_LINK + 1
        lda (from),y
        beq done
        sta count + 1
        dey
        lda (from),y
        sec
        sbc #<LINKED_FOR
        tax
        lda count + 1
        sbc #>LINKED_FOR
        sta count + 1
        txa
        clc
        adc TXTTAB
        sta (from),y
        tax
        lda count + 1
        adc TXTTAB + 1
        iny
        sta (from),y
        bne line                ; always
done:   rts
.endproc

; Returns the control word's index, $n0, in X. Keeps Y.
.proc index_control
        ldx MSLOT
        lda CARD_SLOT16,x
        tax
        rts
.endproc

; Copies `count` bytes, at least one, from `from` in `socket` to A (low) and X (high). Leaves their
; end in `to`. Changes A, X and Y.
.proc copy
        sta to
        stx to + 1
        jsr index_control
        jmp copier
.endproc

.segment "COPIER"

; The part of `copy` that runs in RAM, where any chip can be selected under it. The card's RAM is
; off meanwhile, so that the top page holds program too. X is $n0.
.proc copier
        lda CONTROL,x
        ora #BOARD_ACTIVE
        pha
        lda socket
        ora #BOARD_ACTIVE
        sta CONTROL,x
        ldy #0
next:   lda (from),y
        sta (to),y
        inc from
        bne :+
        inc from + 1
:       inc to
        bne :+
        inc to + 1
:       lda count
        bne :+
        dec count + 1
:       dec count
        lda count
        ora count + 1
        bne next
        pla
        sta CONTROL,x
        rts
.endproc
