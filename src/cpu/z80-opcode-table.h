/* The one opcode table of the Z80. The processor, the disassembler and the flow analysis all
 * expand it.
 *
 * The prefixes DD and FD have no table: they put IX or IY in the place of HL. Nor has CB, whose
 * opcodes are three fields: see z80_bit_operation(). */
#pragma once

#include "cpu/z80.h"

/* clang-format off */

/* From ADD to CP, and from RLC to SET, they are in the order of their opcodes. */
#define Z80_OPERATIONS(X) \
    X(NOP)  X(LD)   X(PUSH) X(POP)  X(EX)   X(EXX)  X(ADD)  X(ADC)  X(SUB)  X(SBC)  X(AND)  \
    X(XOR)  X(OR)   X(CP)   X(INC)  X(DEC)  X(DAA)  X(CPL)  X(NEG)  X(SCF)  X(CCF)  X(RLCA) \
    X(RRCA) X(RLA)  X(RRA)  X(RLD)  X(RRD)  X(JP)   X(JR)   X(DJNZ) X(CALL) X(RST)  X(RET)  \
    X(RETI) X(RETN) X(HALT) X(DI)   X(EI)   X(IM)   X(IN)   X(OUT)  X(LDI)  X(LDD)  X(LDIR) \
    X(LDDR) X(CPI)  X(CPD)  X(CPIR) X(CPDR) X(INI)  X(IND)  X(INIR) X(INDR) X(OUTI) X(OUTD) \
    X(OTIR) X(OTDR) \
    X(RLC)  X(RRC)  X(RL)   X(RR)   X(SLA)  X(SRA)  X(SLL)  X(SRL)  X(BIT)  X(RES)  X(SET)

/* X(name, spelling). A "?" stands for a number. The first eight are in the order of their codes. */
#define Z80_OPERANDS(X) \
    X(B, "B") X(C, "C") X(D, "D") X(E, "E") X(H, "H") X(L, "L") X(AT_HL, "(HL)") X(A, "A") \
    X(IXH, "IXH") X(IXL, "IXL") X(IYH, "IYH") X(IYL, "IYL") X(I, "I") X(R, "R") X(F, "F") \
    X(BC, "BC") X(DE, "DE") X(HL, "HL") X(SP, "SP") X(AF, "AF") X(IX, "IX") X(IY, "IY") \
    X(SHADOW_AF, "AF'") \
    X(AT_BC, "(BC)") X(AT_DE, "(DE)") X(AT_SP, "(SP)") X(AT_IX, "(IX?)") X(AT_IY, "(IY?)") \
    X(AT_WORD, "(?)") X(PORT_C, "(C)") X(PORT, "(?)") \
    X(BYTE, "?") X(WORD, "?") X(RELATIVE, "?") X(RESTART, "?") X(DIGIT, "?") \
    X(IF_NZ, "NZ") X(IF_Z, "Z") X(IF_NC, "NC") X(IF_C, "C") \
    X(IF_PO, "PO") X(IF_PE, "PE") X(IF_P, "P") X(IF_M, "M") \
    X(NONE, "")

/* Families, by the field of the opcode that varies. The operand that varies is the first or the
 * second. */
#define Z80_FIRST(X, opcode, operation, varying, other) X(opcode, operation, varying, other)
#define Z80_SECOND(X, opcode, operation, varying, other) X(opcode, operation, other, varying)

#define Z80_REGISTERS(X, place, base, step, operation, other) \
    place(X, (base) + 0 * (step), operation, B, other) \
    place(X, (base) + 1 * (step), operation, C, other) \
    place(X, (base) + 2 * (step), operation, D, other) \
    place(X, (base) + 3 * (step), operation, E, other) \
    place(X, (base) + 4 * (step), operation, H, other) \
    place(X, (base) + 5 * (step), operation, L, other) \
    place(X, (base) + 7 * (step), operation, A, other)

#define Z80_BYTES(X, place, base, step, operation, other) \
    Z80_REGISTERS(X, place, base, step, operation, other) \
    place(X, (base) + 6 * (step), operation, AT_HL, other)

#define Z80_PAIRS(X, place, base, operation, other, last) \
    place(X, (base) + 0x00, operation, BC, other) place(X, (base) + 0x10, operation, DE, other) \
    place(X, (base) + 0x20, operation, HL, other) place(X, (base) + 0x30, operation, last, other)

#define Z80_SHORT_CONDITIONS(X, base, operation, other) \
    X((base) + 0x00, operation, IF_NZ, other) X((base) + 0x08, operation, IF_Z, other) \
    X((base) + 0x10, operation, IF_NC, other) X((base) + 0x18, operation, IF_C, other)

#define Z80_CONDITIONS(X, base, operation, other) \
    Z80_SHORT_CONDITIONS(X, base, operation, other) \
    X((base) + 0x20, operation, IF_PO, other) X((base) + 0x28, operation, IF_PE, other) \
    X((base) + 0x30, operation, IF_P, other)  X((base) + 0x38, operation, IF_M, other)

#define Z80_EVERY_EIGHTH(X, base, operation, operand) \
    X((base) + 0x00, operation, operand, NONE) X((base) + 0x08, operation, operand, NONE) \
    X((base) + 0x10, operation, operand, NONE) X((base) + 0x18, operation, operand, NONE) \
    X((base) + 0x20, operation, operand, NONE) X((base) + 0x28, operation, operand, NONE) \
    X((base) + 0x30, operation, operand, NONE) X((base) + 0x38, operation, operand, NONE)

#define Z80_ARITHMETIC(X, place, base, operation, other) \
    Z80_BYTES(X, place, base, 1, operation, other) place(X, (base) + 0x46, operation, BYTE, other)

/* X(opcode, operation, first operand, second operand), for all but the four prefixes. */
#define Z80_OPCODES(X) \
    X(0x00, NOP, NONE, NONE)    X(0x08, EX, AF, SHADOW_AF) \
    X(0x10, DJNZ, RELATIVE, NONE) X(0x18, JR, RELATIVE, NONE) \
    Z80_SHORT_CONDITIONS(X, 0x20, JR, RELATIVE) \
    Z80_PAIRS(X, Z80_FIRST, 0x01, LD, WORD, SP) \
    Z80_PAIRS(X, Z80_SECOND, 0x09, ADD, HL, SP) \
    X(0x02, LD, AT_BC, A)       X(0x0A, LD, A, AT_BC) \
    X(0x12, LD, AT_DE, A)       X(0x1A, LD, A, AT_DE) \
    X(0x22, LD, AT_WORD, HL)    X(0x2A, LD, HL, AT_WORD) \
    X(0x32, LD, AT_WORD, A)     X(0x3A, LD, A, AT_WORD) \
    Z80_PAIRS(X, Z80_FIRST, 0x03, INC, NONE, SP) \
    Z80_PAIRS(X, Z80_FIRST, 0x0B, DEC, NONE, SP) \
    Z80_BYTES(X, Z80_FIRST, 0x04, 8, INC, NONE) \
    Z80_BYTES(X, Z80_FIRST, 0x05, 8, DEC, NONE) \
    Z80_BYTES(X, Z80_FIRST, 0x06, 8, LD, BYTE) \
    X(0x07, RLCA, NONE, NONE)   X(0x0F, RRCA, NONE, NONE) \
    X(0x17, RLA, NONE, NONE)    X(0x1F, RRA, NONE, NONE) \
    X(0x27, DAA, NONE, NONE)    X(0x2F, CPL, NONE, NONE) \
    X(0x37, SCF, NONE, NONE)    X(0x3F, CCF, NONE, NONE) \
    \
    Z80_BYTES(X, Z80_SECOND, 0x40, 1, LD, B) Z80_BYTES(X, Z80_SECOND, 0x48, 1, LD, C) \
    Z80_BYTES(X, Z80_SECOND, 0x50, 1, LD, D) Z80_BYTES(X, Z80_SECOND, 0x58, 1, LD, E) \
    Z80_BYTES(X, Z80_SECOND, 0x60, 1, LD, H) Z80_BYTES(X, Z80_SECOND, 0x68, 1, LD, L) \
    Z80_REGISTERS(X, Z80_SECOND, 0x70, 1, LD, AT_HL) X(0x76, HALT, NONE, NONE) \
    Z80_BYTES(X, Z80_SECOND, 0x78, 1, LD, A) \
    \
    Z80_ARITHMETIC(X, Z80_SECOND, 0x80, ADD, A)   Z80_ARITHMETIC(X, Z80_SECOND, 0x88, ADC, A) \
    Z80_ARITHMETIC(X, Z80_FIRST, 0x90, SUB, NONE) Z80_ARITHMETIC(X, Z80_SECOND, 0x98, SBC, A) \
    Z80_ARITHMETIC(X, Z80_FIRST, 0xA0, AND, NONE) Z80_ARITHMETIC(X, Z80_FIRST, 0xA8, XOR, NONE) \
    Z80_ARITHMETIC(X, Z80_FIRST, 0xB0, OR, NONE)  Z80_ARITHMETIC(X, Z80_FIRST, 0xB8, CP, NONE) \
    \
    Z80_CONDITIONS(X, 0xC0, RET, NONE)  X(0xC9, RET, NONE, NONE) \
    Z80_CONDITIONS(X, 0xC2, JP, WORD)   X(0xC3, JP, WORD, NONE)   X(0xE9, JP, HL, NONE) \
    Z80_CONDITIONS(X, 0xC4, CALL, WORD) X(0xCD, CALL, WORD, NONE) \
    Z80_EVERY_EIGHTH(X, 0xC7, RST, RESTART) \
    Z80_PAIRS(X, Z80_FIRST, 0xC1, POP, NONE, AF) \
    Z80_PAIRS(X, Z80_FIRST, 0xC5, PUSH, NONE, AF) \
    X(0xD3, OUT, PORT, A)       X(0xDB, IN, A, PORT) \
    X(0xD9, EXX, NONE, NONE)    X(0xE3, EX, AT_SP, HL)      X(0xEB, EX, DE, HL) \
    X(0xF3, DI, NONE, NONE)     X(0xFB, EI, NONE, NONE)     X(0xF9, LD, SP, HL)

/* After the prefix ED. The opcodes that are missing do nothing. */
#define Z80_EXTENDED_OPCODES(X) \
    Z80_REGISTERS(X, Z80_FIRST, 0x40, 8, IN, PORT_C)   X(0x70, IN, F, PORT_C) \
    Z80_REGISTERS(X, Z80_SECOND, 0x41, 8, OUT, PORT_C) X(0x71, OUT, PORT_C, DIGIT) \
    Z80_PAIRS(X, Z80_SECOND, 0x42, SBC, HL, SP) \
    Z80_PAIRS(X, Z80_SECOND, 0x4A, ADC, HL, SP) \
    Z80_PAIRS(X, Z80_SECOND, 0x43, LD, AT_WORD, SP) \
    Z80_PAIRS(X, Z80_FIRST, 0x4B, LD, AT_WORD, SP) \
    Z80_EVERY_EIGHTH(X, 0x44, NEG, NONE) \
    Z80_EVERY_EIGHTH(X, 0x46, IM, DIGIT) \
    X(0x45, RETN, NONE, NONE) X(0x4D, RETI, NONE, NONE) X(0x55, RETN, NONE, NONE) \
    X(0x5D, RETN, NONE, NONE) X(0x65, RETN, NONE, NONE) X(0x6D, RETN, NONE, NONE) \
    X(0x75, RETN, NONE, NONE) X(0x7D, RETN, NONE, NONE) \
    X(0x47, LD, I, A)         X(0x4F, LD, R, A)         X(0x57, LD, A, I) \
    X(0x5F, LD, A, R)         X(0x67, RRD, NONE, NONE)  X(0x6F, RLD, NONE, NONE) \
    X(0xA0, LDI, NONE, NONE)  X(0xA8, LDD, NONE, NONE) \
    X(0xB0, LDIR, NONE, NONE) X(0xB8, LDDR, NONE, NONE) \
    X(0xA1, CPI, NONE, NONE)  X(0xA9, CPD, NONE, NONE) \
    X(0xB1, CPIR, NONE, NONE) X(0xB9, CPDR, NONE, NONE) \
    X(0xA2, INI, NONE, NONE)  X(0xAA, IND, NONE, NONE) \
    X(0xB2, INIR, NONE, NONE) X(0xBA, INDR, NONE, NONE) \
    X(0xA3, OUTI, NONE, NONE) X(0xAB, OUTD, NONE, NONE) \
    X(0xB3, OTIR, NONE, NONE) X(0xBB, OTDR, NONE, NONE)

#define Z80_OPERATION_VALUE(name) Z80_##name,
typedef enum { Z80_OPERATIONS(Z80_OPERATION_VALUE) } Z80Operation;
#undef Z80_OPERATION_VALUE

#define Z80_OPERAND_VALUE(name, spelling) Z80_OPERAND_##name,
typedef enum { Z80_OPERANDS(Z80_OPERAND_VALUE) } Z80Operand;
#undef Z80_OPERAND_VALUE

/* clang-format on */

enum {
    Z80_PREFIX_BITS = 0xCB,
    Z80_PREFIX_IX = 0xDD,
    Z80_PREFIX_EXTENDED = 0xED,
    Z80_PREFIX_IY = 0xFD,
};

/* After CB, bits 7 and 6 choose a shift, BIT, RES or SET; bits 5 to 3 say which shift or which bit;
 * and bits 2 to 0 are the operand. */
static inline uint8_t z80_middle_field(uint8_t opcode)
{
    return opcode >> 3 & 7;
}

static inline Z80Operation z80_bit_operation(uint8_t opcode)
{
    return (Z80Operation)(opcode >> 6 ? Z80_SRL + (opcode >> 6)
                                      : Z80_RLC + z80_middle_field(opcode));
}

static inline Z80Operand z80_bit_operand(uint8_t opcode)
{
    return (Z80Operand)(opcode & 7);
}

static inline uint16_t z80_restart_address(uint8_t opcode)
{
    return opcode & 0x38;
}

static inline uint8_t z80_interrupt_mode(uint8_t opcode)
{
    const uint8_t field = z80_middle_field(opcode) & 3;

    return field ? field - 1 : 0;
}

static inline bool z80_is_condition(Z80Operand operand)
{
    return operand >= Z80_OPERAND_IF_NZ && operand <= Z80_OPERAND_IF_M;
}

/* Whether the condition holds with these flags. Any other operand does. */
static inline bool z80_holds(Z80Operand condition, uint8_t flags)
{
    static const uint8_t tested[] = {Z80_FLAG_Z, Z80_FLAG_C, Z80_FLAG_PV, Z80_FLAG_S};
    const unsigned code = condition - Z80_OPERAND_IF_NZ;

    return !z80_is_condition(condition) || (bool)(flags & tested[code >> 1 & 3]) == (code & 1);
}

/* What the prefix DD, or FD, makes of an operand that stands beside `other`. */
static inline Z80Operand z80_indexed(Z80Operand operand, Z80Operand other, uint8_t prefix)
{
    const bool is_x = prefix == Z80_PREFIX_IX;

    if (operand == Z80_OPERAND_AT_HL)
        return is_x ? Z80_OPERAND_AT_IX : Z80_OPERAND_AT_IY;
    if (operand == Z80_OPERAND_H && other != Z80_OPERAND_AT_HL)
        return is_x ? Z80_OPERAND_IXH : Z80_OPERAND_IYH;
    if (operand == Z80_OPERAND_L && other != Z80_OPERAND_AT_HL)
        return is_x ? Z80_OPERAND_IXL : Z80_OPERAND_IYL;
    if (operand == Z80_OPERAND_HL)
        return is_x ? Z80_OPERAND_IX : Z80_OPERAND_IY;
    return operand;
}

/* Whether DD and FD have any effect on an opcode. They have none on EX DE,HL. */
#define Z80_NAMES_HL(operand)                                                                      \
    ((operand) == Z80_OPERAND_H || (operand) == Z80_OPERAND_L || (operand) == Z80_OPERAND_HL ||    \
     (operand) == Z80_OPERAND_AT_HL)
#define Z80_TAKES_INDEX(first, second)                                                             \
    ((first) != Z80_OPERAND_DE && (Z80_NAMES_HL(first) || Z80_NAMES_HL(second)))
