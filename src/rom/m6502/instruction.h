/* Questions about the 6502 instructions in a chip. */
#pragma once

#include "cpu/m6502-opcodes.h"
#include "rom/bytes.h"
#include "rom/symbols.h"

enum {
    RB_OPCODE_JMP = 0x4C,
    RB_OPCODE_RTS = 0x60,
    RB_OPCODE_NOP = 0xEA,
    RB_JUMP_LENGTH = 3,
};

typedef enum {
    RB_INDEX_NONE,
    RB_INDEX_X,
    RB_INDEX_Y,
} RbIndex;

/* Bytes past the chip's end read as erased. */
M6502Instruction rb_instruction_at(RbRom rom, unsigned address);

static inline uint16_t rb_instruction_end(const M6502Instruction *instruction)
{
    return (uint16_t)(instruction->address + instruction->length);
}

RbIndex rb_instruction_index(const M6502Instruction *instruction);
gboolean rb_instruction_writes(const M6502Instruction *instruction);

/* Whether the next instruction never follows: a jump, a return, BRK, or a halt. */
gboolean rb_instruction_ends_flow(const M6502Instruction *instruction);

/* Whether documented instructions other than BRK lead from `address` to a transfer of control.
 * Text and tables rarely manage that. */
gboolean rb_instruction_looks_like_code(RbRom rom, unsigned address);

/* The symbol for the address that an instruction uses. An immediate value has none. */
const RbSymbol *rb_symbol_for_operand(const RbBoard *board, const M6502Instruction *instruction);
