; The ROMPLUS+ control ROM: 256 bytes at $Cn00, the same for every slot n.
;
; It sits in the output and input hooks and watches the output for commands. Every character ends
; in one call, through $3A-$3B, to a routine that a socket and an offset in its branch table name.
; Socket 0 stands for the Monitor's COUT1 and KEYIN.
;
; CARD_MODE is the parser's state:
;   $00       between commands
;   $9D, $9E  the command character has come, and the digit is due
;   $1D, $1E  the digit is in CARD_TCHIP, and the letter is due
;
; The slot is not known when assembling, so there is no JMP or JSR within the page.

.include "hardware.inc"
.include "monitor.inc"
.include "romplus.inc"

character       = PCL           ; until the routine's address replaces it

; The stack during a call, as offsets from STACK + S. The caller's Y, X and A come first.
FRAME_SLOT16    = 4
FRAME_WORD      = 5             ; the control word to leave behind

DIGIT_DUE       = $80           ; in CARD_MODE
OPCODE_BCC      = $90

; The entries differ in two flags: V for the first call, C for output. Each passes A, X and Y to
; the routine and returns the routine's.
first_entry:
        bit IORTS
        sec
        bvs enter
output_entry:
        sec
        .byte OPCODE_BCC        ; never taken: it hides the CLC
input_entry:
        clc
        clv

.assert <output_entry = $06 && <input_entry = $08, error, "An entry has moved"

; Builds the frame and finds the slot. From here to `call`, X is $Cn and Y is $n0.
enter:  sta character
        pha                     ; room for FRAME_WORD
        pha                     ; room for FRAME_SLOT16
        pha
        txa
        pha
        tya
        pha
        php
        sei                     ; an interrupt would overwrite the return address
        jsr IORTS
        tsx
        lda STACK,x
        sta MSLOT
        asl a
        asl a
        asl a
        asl a
        tay
        sta STACK + 1 + FRAME_SLOT16,x  ; + 1 for the flags
        lda CONTROL,y
        ora #BOARD_ACTIVE
        sta STACK + 1 + FRAME_WORD,x
        ldx MSLOT
        tya
        sta CARD_SLOT16,x
        lda CLRROM
        plp
        bvs take_hooks
        lda #INPUT_OFFSET
        bcc use_hook

        lda CARD_MODE,x
        bmi read_digit
        bne read_letter
        lda character
        cmp #COMMAND_M
        beq :+
        cmp #COMMAND_N
        bne print
:       sta CARD_MODE,x
        beq print               ; always

; The command's second character. A is CARD_MODE.
read_digit:
        eor #DIGIT_DUE
        sta CARD_MODE,x
        lda character
        eor #'0' | $80
        sta CARD_TCHIP,x
        cmp #SOCKETS + 1
        bcc print

refuse: jsr BELL1               ; keeps X
        ldy CARD_SLOT16,x
        bne end_command         ; always

; The command's third character. The carry is still set.
read_letter:
        lda CARD_TCHIP,x
        beq accept              ; socket 0 has no table: OUTPUT_OFFSET prints the letter
        ora #RAM_ON | BOARD_ACTIVE
        sta CONTROL,y
        lda character
        sbc #'A' | $80
        bcc refuse
        asl a
        adc #ENTRY_OFFSET
        cmp CHIP_START + LENGTH_OFFSET
        bcs refuse
accept: sta CARD_WHICH,x
        lda CARD_MODE,x
        lsr a                   ; of the two commands, M is the odd one
        lda #0
        sta CARD_MODE,x         ; before the call, since the entry may print a command
        lda CARD_TCHIP,x
        bcc call
        sta CARD_CHIP,x
        ora #RAM_ON | BOARD_ACTIVE
        tsx
        sta STACK + FRAME_WORD,x        ; a driver stays selected
        ldx MSLOT
        bne use_driver          ; always

take_hooks:
        lda #<output_entry
        sta CSWL
        stx CSWH
        lda #<input_entry
        sta KSWL
        stx KSWH
        lda #0
        sta CARD_CHIP,x
end_command:
        lda #0
        sta CARD_MODE,x
print:  lda #OUTPUT_OFFSET
use_hook:
        sta CARD_WHICH,x
use_driver:
        lda CARD_CHIP,x

; Selects socket A and calls its routine at CARD_WHICH.
call:   sta CARD_CURCHIP,x
        ora #RAM_ON | BOARD_ACTIVE
        sta CONTROL,y
        ldy CARD_WHICH,x
        and #SOCKET_MASK
        bne from_table
        ldx #>COUT1
        lda #<COUT1
        cpy #INPUT_OFFSET
        bne have_routine
        lda #<KEYIN
        bne have_routine        ; always
from_table:
        lda CHIP_START,y
        ldx CHIP_START + 1,y
have_routine:
        sta PCL
        stx PCH
        pla
        tay
        pla
        tax
        pla
        jsr JMPPC

        sta PCL
        stx PCH
        pla
        tax
        pla
        sta CONTROL,x
        ldx PCH
        lda PCL
        rts

.assert >COUT1 = >KEYIN, error, "COUT1 and KEYIN must share a page"
