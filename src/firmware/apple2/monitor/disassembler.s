; Listing machine code.
;
; Write an opcode as haabbbcc. The four opcodes that differ only in aa form a family: nearly always
; they share an addressing mode, and their names are one of fifteen groups of four. So a byte for
; each of the 64 families describes the instruction set, with a short list of exceptions.

.include "common.inc"

.import print_pc, take_address

LINES_IN_LISTING = 20
BYTE_COLUMNS    = 4             ; three bytes and a gap
NAME_BITS       = H2            ; and V2: the letters still to print
PUNCTUATION     = H2

; Addressing modes, numbered so that (mode + 7) / 8 is the length of the operand.
.enum
        IMP                     ; also the accumulator
        IMM = 2
        ZP0
        ZPX
        ZPY
        IZX
        IZY
        REL
        AB0
        ABX
        ABY
        IND
.endenum

fixed INSDSPC

; INSDS2 for the instruction at PCL. In: X = 0.
        entry INSDSPC
        lda (PCL,x)

; In: A = opcode. Out: LENGTH = its operand bytes (0 if undocumented), FORMAT = its mode,
; A = its name's offset in `names`, Y = 0.
        entry INSDS2
        tay
        ldx #EXCEPTION_COUNT - 1
:       cmp exceptions,x
        beq @exception
        dex
        bpl :-
        cmp #$80
        rol a
        and #%00111111          ; bbbcch
        tax
        lda families,x
        jmp @described
@exception:
        lda #UNKNOWN
        cpx #ODD_MODE_COUNT
        bcs @described
        lda odd_modes,x
@described:
        tax
        beq @named
        and #$F0
        sta LENGTH
        tya
        and #%01100000          ; aa picks the name from the group
        lsr a
        lsr a
        lsr a
        ora LENGTH
        lsr a
@named: tay
        txa
        and #$0F
        sta FORMAT
        clc
        adc #7
        lsr a
        lsr a
        lsr a
        sta LENGTH
        tya
        ldy #0
        rts

fixed INSTDSP

; Prints the instruction at PCL on a new line. Out: LENGTH, for PCADJ.
        entry INSTDSP
        jsr print_pc
        jsr INSDSPC
        pha
@column:
        ldx #3
        cpy LENGTH
        beq @byte
        bcs :+
@byte:  lda (PCL),y
        jsr PRBYTE
        ldx #1
:       jsr PRBL2
        iny
        cpy #BYTE_COLUMNS
        bcc @column

        pla
        tay
        lda names,y
        sta NAME_BITS
        lda names+1,y
        sta NAME_BITS+1
        ldx #3
@letter:
        lda NAME_BITS
        and #$1F
        clc
        adc #CHAR('?')
        jsr COUT
        ldy #5
:       lsr NAME_BITS+1
        ror NAME_BITS
        dey
        bne :-
        dex
        bne @letter
        jsr PRBLNK

        ldy FORMAT
        beq @done
        lda marks_of_mode - IMM,y
        sta PUNCTUATION
@mark:  asl PUNCTUATION
        bcc @next
        lda marks,x
        jsr COUT
        cpx #DOLLAR_MARK
        bne @next
        jsr print_operand
@next:  inx
        lda PUNCTUATION
        bne @mark
@done:  rts

movable print_operand

; Prints the operand's digits, or a branch's target. Keeps X, except for a branch.
print_operand:
        ldy LENGTH
        lda FORMAT
        cmp #REL
        beq @branch
:       lda (PCL),y
        jsr PRBYTE
        dey
        bne :-
        rts
@branch:
        lda (PCL),y
        pha
        jsr PCADJ
        sta V2
        pla
        bpl :+
        dey
:       clc
        adc V2
        tax
        tya
        adc #0
        jmp PRNTAX

fixed PCADJ

; Out: Y and A = the address after the instruction at PCL, by LENGTH. Keeps X.
        entry PCADJ
        ldy PCH
        lda PCL
        sec
        adc LENGTH
        bcc :+
        iny
:       rts

fixed MONLIST

; The L command: lists a screenful from PCL, or from A1 if X is not 0, and moves PCL on.
        entry MONLIST
        jsr take_address
        ldx #LINES_IN_LISTING
:       txa
        pha
        jsr INSTDSP
        jsr PCADJ
        sty PCH
        sta PCL
        pla
        tax
        dex
        bne :-
        rts

movable marks

marks:  .byte CHAR('('), CHAR('#'), CHAR('$'), CHAR(','), CHAR('X'), CHAR(')'), CHAR(','), CHAR('Y')
DOLLAR_MARK = 2                 ; the digits follow it

movable marks_of_mode

marks_of_mode:
        ;      (#$,X),Y
        .byte %01100000         ; IMM
        .byte %00100000         ; ZP0
        .byte %00111000         ; ZPX
        .byte %00100011         ; ZPY
        .byte %10111100         ; IZX
        .byte %10100111         ; IZY
        .byte %00100000         ; REL
        .byte %00100000         ; AB0
        .byte %00111000         ; ABX
        .byte %00100011         ; ABY
        .byte %10100100         ; IND

movable names

; Packs each name into a word, five bits a letter, the first letter lowest.
.macro pack text
        .local bits
    .repeat (.strlen(text) + 1) / 4, name
        bits .set 0
        .repeat 3, letter
        bits .set bits | (.strat(text, 4 * name + letter) - '?') << (5 * letter)
        .endrepeat
        .word bits
    .endrepeat
.endmacro

; Defines `symbol` as the group's number, in the high half of a byte.
.macro group symbol, text
        symbol = (* - names) * 2
        pack text
.endmacro

names:  group BITS, "??? BIT JMP JMP"
        group BRKS, "BRK JSR RTI RTS"
        group STYS, "STY LDY CPY CPX"
        group BPLS, "BPL BMI BVC BVS"
        group BCCS, "BCC BCS BNE BEQ"
        group PHPS, "PHP PLP PHA PLA"
        group DEYS, "DEY TAY INY INX"
        group CLCS, "CLC SEC CLI SEI"
        group TYAS, "TYA CLV CLD SED"
        group ORAS, "ORA AND EOR ADC"
        group STAS, "STA LDA CMP SBC"
        group ASLS, "ASL ROL LSR ROR"
        group STXS, "STX LDX DEC INC"
        group TXAS, "TXA TAX DEX NOP"
        group TXSS, "TXS TSX"

UNKNOWN = 0

movable families

; A line for each bbb; along it cc counts from 0 to 3, with h = 0 and h = 1 for each.
families:
        .byte BRKS|IMP, STYS|IMM, ORAS|IZX, STAS|IZX, UNKNOWN,  STXS|IMM, UNKNOWN, UNKNOWN
        .byte BITS|ZP0, STYS|ZP0, ORAS|ZP0, STAS|ZP0, ASLS|ZP0, STXS|ZP0, UNKNOWN, UNKNOWN
        .byte PHPS|IMP, DEYS|IMP, ORAS|IMM, STAS|IMM, ASLS|IMP, TXAS|IMP, UNKNOWN, UNKNOWN
        .byte BITS|AB0, STYS|AB0, ORAS|AB0, STAS|AB0, ASLS|AB0, STXS|AB0, UNKNOWN, UNKNOWN
        .byte BPLS|REL, BCCS|REL, ORAS|IZY, STAS|IZY, UNKNOWN,  UNKNOWN,  UNKNOWN, UNKNOWN
        .byte UNKNOWN,  STYS|ZPX, ORAS|ZPX, STAS|ZPX, ASLS|ZPX, STXS|ZPX, UNKNOWN, UNKNOWN
        .byte CLCS|IMP, TYAS|IMP, ORAS|ABY, STAS|ABY, UNKNOWN,  TXSS|IMP, UNKNOWN, UNKNOWN
        .byte UNKNOWN,  STYS|ABX, ORAS|ABX, STAS|ABX, ASLS|ABX, STXS|ABX, UNKNOWN, UNKNOWN

movable exceptions

; First the opcodes whose mode is not their family's, then those that a family lacks.
exceptions:
        .byte $20, $6C, $96, $B6, $BE
        .byte $04, $0C, $44, $64, $80, $82, $89, $9C, $9E, $C2, $D4, $DA, $DC, $E2, $F4, $FA, $FC
EXCEPTION_COUNT = * - exceptions

movable odd_modes

odd_modes:
        .byte BRKS|AB0, BITS|IND, STXS|ZPY, STXS|ZPY, STXS|ABY
ODD_MODE_COUNT = * - odd_modes
