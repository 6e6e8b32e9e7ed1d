#include "rom/m6502/instruction.h"

enum {
    CONVINCING_RUN = 12, /* Instructions */
};

M6502Instruction rb_instruction_at(RbRom rom, unsigned address)
{
    uint8_t bytes[M6502_MAX_LENGTH];

    rb_rom_copy(rom, address, bytes, sizeof bytes);
    return m6502_decode((uint16_t)address, bytes);
}

RbIndex rb_instruction_index(const M6502Instruction *instruction)
{
    switch (instruction->mode) {
    case M6502_MODE_ZPX:
    case M6502_MODE_ABX:
    case M6502_MODE_IZX:
        return RB_INDEX_X;
    case M6502_MODE_ZPY:
    case M6502_MODE_ABY:
    case M6502_MODE_IZY:
        return RB_INDEX_Y;
    default:
        return RB_INDEX_NONE;
    }
}

gboolean rb_instruction_writes(const M6502Instruction *instruction)
{
    static const M6502Operation writers[] = {
        M6502_STA, M6502_STX, M6502_STY, M6502_INC, M6502_DEC, M6502_ASL, M6502_LSR,
        M6502_ROL, M6502_ROR, M6502_DCP, M6502_ISC, M6502_RLA, M6502_RRA, M6502_SAX,
        M6502_SHA, M6502_SHX, M6502_SHY, M6502_SLO, M6502_SRE, M6502_TAS,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(writers); i++) {
        if (instruction->operation == writers[i])
            return instruction->mode != M6502_MODE_ACC;
    }
    return FALSE;
}

gboolean rb_instruction_ends_flow(const M6502Instruction *instruction)
{
    const M6502Operation operation = instruction->operation;

    return operation == M6502_JMP || operation == M6502_RTS || operation == M6502_RTI ||
           operation == M6502_BRK || operation == M6502_JAM;
}

gboolean rb_instruction_looks_like_code(RbRom rom, unsigned address)
{
    for (int count = 0; count < CONVINCING_RUN; count++) {
        if (!rb_rom_contains(rom, address))
            return count > 0;

        const M6502Instruction instruction = rb_instruction_at(rom, address);

        if (!instruction.documented || instruction.operation == M6502_BRK)
            return FALSE;
        if (rb_instruction_ends_flow(&instruction) || instruction.operation == M6502_JSR ||
            instruction.mode == M6502_MODE_REL)
            break;
        address += instruction.length;
    }
    return TRUE;
}

const RbSymbol *rb_symbol_for_operand(const RbBoard *board, const M6502Instruction *instruction)
{
    if (instruction->length == 1 || instruction->mode == M6502_MODE_IMM)
        return NULL;
    return rb_symbol_at(board, instruction->operand);
}
