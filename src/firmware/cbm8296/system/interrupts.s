; The interrupts, and the clock that the frame interrupt drives.

.include "system.inc"

.export irq_entry, nmi_entry, nmi_ignore, advance_clock
.import blink_cursor, scan_keyboard

PUSHED_STATUS   = STACK + 4     ; above A, X and Y
TICKS_A_DAY     = 24 * 60 * 60 * 60
FRAMES_A_GAIN   = 5             ; 50 frames make 60 ticks

.segment "IRQ_FRAME"

; Where IRQ_HOOK leads at first. Entering three bytes on leaves out the clock and the STOP key.
        entry IRQ_FRAME
        jsr UDTIM
        entry IRQ_NO_CLOCK
        bit KEYBOARD_PIA + PIA_B ; takes the request away
        jsr blink_cursor
        jsr scan_keyboard
        jmp IRQ_RETURN

.segment "IRQ_RETURN"

; Ends an interrupt that came through IRQ_HOOK or BRK_HOOK.
        entry IRQ_RETURN
        pull_xy
        pla
        rti

.code

; Pushes A, X and Y, and goes on through IRQ_HOOK or BRK_HOOK with the stack pointer in X.
irq_entry:
        entry IRQ, irq_entry
        pha
        push_xy
        cld
        tsx
        lda #FLAG_B
        and PUSHED_STATUS,x
        bne :+
        jmp (IRQ_HOOK)
:       jmp (BRK_HOOK)

nmi_entry:
        entry NMI, nmi_entry
        jmp (NMI_HOOK)

; Where NMI_HOOK leads at first.
nmi_ignore:
        entry NMI_IGNORE, nmi_ignore
        rti

; UDTIM: counts one frame, and notes the row of the STOP key, which stays selected between scans.
; Keeps X, Y.
advance_clock:
        lda KEYBOARD_PIA + PIA_B
        sta STOP_ROW
        inc clock_phase
        lda clock_phase
        cmp #FRAMES_A_GAIN
        bcc tick
        lda #0
        sta clock_phase
        jsr tick

; Adds one to TIME, which starts again after a day. Keeps X, Y.
tick:   inc TIME + 2
        bne :+
        inc TIME + 1
        bne :+
        inc TIME
:       lda TIME + 2
        cmp #<TICKS_A_DAY
        lda TIME + 1
        sbc #>TICKS_A_DAY
        lda TIME
        sbc #^TICKS_A_DAY
        bcc @done
        lda #0
        sta TIME
        sta TIME + 1
        sta TIME + 2
@done:  rts
