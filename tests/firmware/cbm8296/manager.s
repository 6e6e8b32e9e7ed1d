; A memory manager that does what section 5.2 of the 8296's supplement asks of one. It maps blocks 1
; and 3, gives block 3 its vectors, and loops there until a key has come. Each interrupt goes to the
; system ROM with main memory in place, under a second frame that has the interrupted status.

.include "cbm8296.inc"

MAP             = EXPANSION_ON | SELECT_BLOCK_1 | SELECT_BLOCK_3
MARK            = $C000
KNOWN           = $5A

; Out: A = 0 if the registers and the map came through every interrupt.
start:  sei
        lda #MAP
        sta CONTROL
        ldx #1
:       lda nmi_address,x
        sta NMI_VECTOR,x
        lda irq_address,x
        sta IRQ_VECTOR,x
        dex
        bpl :-
        lda #KNOWN
        sta MARK
        tax
        cli
@check: cmp MARK
        bne @done
        cpx MARK
        bne @done
        ldy KEY_COUNT
        beq @check
        lda #0
@done:  ldx #0
        stx CONTROL
        rts

.macro pass_on vector
        pha
        txa
        pha
        lda #0
        sta CONTROL
        lda #>back
        pha
        lda #<back
        pha
        tsx
        lda STACK + 5,x
        pha
        jmp (vector)
.endmacro

nmi:    pass_on NMI_VECTOR
irq:    pass_on IRQ_VECTOR

; Interrupts are on again here, so another may come before the map is back.
back:   lda #MAP
        sta CONTROL
        pla
        tax
        pla
        rti

nmi_address:    .addr nmi
irq_address:    .addr irq
