; The 6502's documented instructions, as three tables:
;   mnemonics          three letters each; the first is "???"
;   opcode_modes       an opcode's addressing mode
;   opcode_mnemonics   an opcode's offset in `mnemonics`. It fills the top page.

MODE_COUNT      = 13
COLUMN_PITCH    = 4

.define MNEMONIC_OF(code) .ident(.sprintf("mnemonic_of_%d", code))
.define MODE_OF(code) .ident(.sprintf("mode_of_%d", code))
.define HEX_DIGIT(character) ((character) - '0' - ((character) > '9') * ('A' - '9' - 1))

.repeat 256, code
    MNEMONIC_OF {code} .set 0
    MODE_OF {code} .set 0
.endrepeat

mnemonic_offset .set 0

; Takes a mnemonic and its opcode in each mode, in the order of `patterns`.
.macro opcodes name, columns
        .byte name
    mnemonic_offset .set mnemonic_offset + 3
    .repeat MODE_COUNT, column
        .if .strat(columns, column * COLUMN_PITCH) <> '.'
            high .set .strat(columns, column * COLUMN_PITCH)
            low .set .strat(columns, column * COLUMN_PITCH + 1)
            value .set (HEX_DIGIT {high}) * 16 + (HEX_DIGIT {low})
            MNEMONIC_OF {value} .set mnemonic_offset
            MODE_OF {value} .set column * PATTERN_SIZE
        .endif
    .endrepeat
.endmacro

.rodata

mnemonics:
        .byte "???"
        ;               IMP ACC IMM REL ZP  ZPX ZPY IZX IZY ABS ABX ABY IND
        opcodes "ADC", "..  ..  69  ..  65  75  ..  61  71  6D  7D  79  .."
        opcodes "AND", "..  ..  29  ..  25  35  ..  21  31  2D  3D  39  .."
        opcodes "ASL", "..  0A  ..  ..  06  16  ..  ..  ..  0E  1E  ..  .."
        opcodes "BCC", "..  ..  ..  90  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BCS", "..  ..  ..  B0  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BEQ", "..  ..  ..  F0  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BIT", "..  ..  ..  ..  24  ..  ..  ..  ..  2C  ..  ..  .."
        opcodes "BMI", "..  ..  ..  30  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BNE", "..  ..  ..  D0  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BPL", "..  ..  ..  10  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BRK", "00  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BVC", "..  ..  ..  50  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "BVS", "..  ..  ..  70  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "CLC", "18  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "CLD", "D8  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "CLI", "58  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "CLV", "B8  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "CMP", "..  ..  C9  ..  C5  D5  ..  C1  D1  CD  DD  D9  .."
        opcodes "CPX", "..  ..  E0  ..  E4  ..  ..  ..  ..  EC  ..  ..  .."
        opcodes "CPY", "..  ..  C0  ..  C4  ..  ..  ..  ..  CC  ..  ..  .."
        opcodes "DEC", "..  ..  ..  ..  C6  D6  ..  ..  ..  CE  DE  ..  .."
        opcodes "DEX", "CA  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "DEY", "88  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "EOR", "..  ..  49  ..  45  55  ..  41  51  4D  5D  59  .."
        opcodes "INC", "..  ..  ..  ..  E6  F6  ..  ..  ..  EE  FE  ..  .."
        opcodes "INX", "E8  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "INY", "C8  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "JMP", "..  ..  ..  ..  ..  ..  ..  ..  ..  4C  ..  ..  6C"
        opcodes "JSR", "..  ..  ..  ..  ..  ..  ..  ..  ..  20  ..  ..  .."
        opcodes "LDA", "..  ..  A9  ..  A5  B5  ..  A1  B1  AD  BD  B9  .."
        opcodes "LDX", "..  ..  A2  ..  A6  ..  B6  ..  ..  AE  ..  BE  .."
        opcodes "LDY", "..  ..  A0  ..  A4  B4  ..  ..  ..  AC  BC  ..  .."
        opcodes "LSR", "..  4A  ..  ..  46  56  ..  ..  ..  4E  5E  ..  .."
        opcodes "NOP", "EA  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "ORA", "..  ..  09  ..  05  15  ..  01  11  0D  1D  19  .."
        opcodes "PHA", "48  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "PHP", "08  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "PLA", "68  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "PLP", "28  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "ROL", "..  2A  ..  ..  26  36  ..  ..  ..  2E  3E  ..  .."
        opcodes "ROR", "..  6A  ..  ..  66  76  ..  ..  ..  6E  7E  ..  .."
        opcodes "RTI", "40  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "RTS", "60  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "SBC", "..  ..  E9  ..  E5  F5  ..  E1  F1  ED  FD  F9  .."
        opcodes "SEC", "38  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "SED", "F8  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "SEI", "78  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "STA", "..  ..  ..  ..  85  95  ..  81  91  8D  9D  99  .."
        opcodes "STX", "..  ..  ..  ..  86  ..  96  ..  ..  8E  ..  ..  .."
        opcodes "STY", "..  ..  ..  ..  84  94  ..  ..  ..  8C  ..  ..  .."
        opcodes "TAX", "AA  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "TAY", "A8  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "TSX", "BA  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "TXA", "8A  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "TXS", "9A  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."
        opcodes "TYA", "98  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  ..  .."

opcode_modes:
.repeat 256, code
        .byte MODE_OF {code}
.endrepeat

.segment "TOPPAGE"

; Opcode $FF has no byte here, for it would be at $CFFF.
opcode_mnemonics:
.repeat 255, code
        .byte MNEMONIC_OF {code}
.endrepeat
