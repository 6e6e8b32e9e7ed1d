/* Questions about the Z80 instructions in a chip. */
#pragma once

#include "cpu/z80-opcodes.h"
#include "rom/bytes.h"
#include "rom/symbols.h"

enum {
    RB_Z80_DJNZ = 0x10,
    RB_Z80_JR = 0x18,
    RB_Z80_SCF = 0x37,
    RB_Z80_JP = 0xC3,
    RB_Z80_RET = 0xC9,
    RB_Z80_JP_LENGTH = 3,
    RB_Z80_JR_LENGTH = 2,
};

/* Bytes past the chip's end read as erased. */
Z80Instruction rb_z80_instruction_at(RbRom rom, unsigned address);

static inline gboolean rb_z80_is_relative(const Z80Instruction *instruction)
{
    return instruction->operation == Z80_JR || instruction->operation == Z80_DJNZ;
}

/* Whether it always jumps or returns. */
static inline gboolean rb_z80_ends_flow(const Z80Instruction *instruction)
{
    return instruction->flow != Z80_FLOW_NEXT && instruction->flow != Z80_FLOW_CALL &&
           !instruction->conditional;
}

/* Whether two of its bytes are its `value`. They are then its last. */
gboolean rb_z80_has_word(const Z80Instruction *instruction);

/* Whether words, or a message, begin there. As code, their bytes would only copy registers. */
gboolean rb_z80_looks_like_text(RbRom rom, unsigned address);

/* Writes the three bytes of a JP. */
void rb_z80_put_jump(uint8_t *bytes, unsigned target);

/* The symbol for the address that an instruction uses. A constant has none. */
const RbSymbol *rb_z80_symbol_for_operand(const RbBoard *board, const Z80Instruction *instruction);
