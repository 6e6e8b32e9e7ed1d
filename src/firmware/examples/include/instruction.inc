; What the assembler and the disassembler agree on, and the code that both contain.

address         = $EB           ; of the instruction
mode            = $ED
opcode          = $EE
mnemonic        = $FA           ; three letters
digit_count     = A4L           ; of the number last read

; The disassembler's services, for call_socket
SERVICE_SHOW    = 0
SERVICE_ENCODE  = 2

; Addressing modes, as offsets into `patterns`. The assembler takes the first that fits, so the
; short forms come before the long.
PATTERN_SIZE    = 8
PATTERN_BYTES   = PATTERN_SIZE - 1      ; where a pattern has its number of operand bytes
PLACEHOLDER     = 'n'                   ; for the operand's value

.macro pattern name, text, operand_bytes
        name = * - patterns
        .byte text
        .res PATTERN_BYTES - .strlen(text), 0
        .byte operand_bytes
.endmacro

.rodata

patterns:
        pattern MODE_IMP, "",      0
        pattern MODE_ACC, "A",     0
        pattern MODE_IMM, "#n",    1
        pattern MODE_REL, "n",     1
        pattern MODE_ZP,  "n",     1
        pattern MODE_ZPX, "n,X",   1
        pattern MODE_ZPY, "n,Y",   1
        pattern MODE_IZX, "(n,X)", 1
        pattern MODE_IZY, "(n),Y", 1
        pattern MODE_ABS, "n",     2
        pattern MODE_ABX, "n,X",   2
        pattern MODE_ABY, "n,Y",   2
        pattern MODE_IND, "(n)",   2
MODES_END = * - patterns

.code

; Prints `address` and a dash. Keeps Y.
.proc print_address
        lda address + 1
        ldx address
        jsr PRNTAX
        lda #'-' | $80
        jmp COUT
.endproc

; Reads one to four hexadecimal digits, with or without "$", from `answer` at X into `number`, and
; moves X past them. Sets the carry if they are not there. Keeps Y.
.proc read_hex
        lda #0
        sta number
        sta number + 1
        sta digit_count
        lda answer,x
        cmp #'$'
        bne next
        inx
next:   lda answer,x
        eor #'0'
        cmp #10
        bcc digit
        sbc #('A' ^ '0') - 10
        cmp #10
        bcc done
        cmp #16
        bcs done
digit:
    .repeat 4
        asl number
        rol number + 1
    .endrepeat
        ora number
        sta number
        inc digit_count
        inx
        bne next                ; always
done:   lda digit_count
        sec
        sbc #1
        cmp #4
        rts
.endproc
