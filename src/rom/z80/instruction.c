#include "rom/z80/instruction.h"

#include <string.h>

#include "image/little-endian.h"

enum {
    CONVINCING_TEXT = 8, /* Characters */
};

Z80Instruction rb_z80_instruction_at(RbRom rom, unsigned address)
{
    uint8_t bytes[Z80_MAX_LENGTH];

    rb_rom_copy(rom, address, bytes, sizeof bytes);
    return z80_decode((uint16_t)address, bytes);
}

gboolean rb_z80_has_word(const Z80Instruction *instruction)
{
    return instruction->value_kind != Z80_VALUE_NONE && instruction->value_kind != Z80_VALUE_BYTE &&
           instruction->operation != Z80_RST && !rb_z80_is_relative(instruction);
}

gboolean rb_z80_looks_like_text(RbRom rom, unsigned address)
{
    uint8_t bytes[CONVINCING_TEXT];

    rb_rom_copy(rom, address, bytes, sizeof bytes);
    for (size_t i = 0; i < sizeof bytes; i++) {
        if (!g_ascii_isalnum(bytes[i]) && !(bytes[i] && strchr(" .,", bytes[i])))
            return FALSE;
    }
    return TRUE;
}

void rb_z80_put_jump(uint8_t *bytes, unsigned target)
{
    bytes[0] = RB_Z80_JP;
    rb_put_word(&bytes[1], target);
}

const RbSymbol *rb_z80_symbol_for_operand(const RbBoard *board, const Z80Instruction *instruction)
{
    if (instruction->value_kind == Z80_VALUE_NONE || instruction->value_kind == Z80_VALUE_BYTE ||
        instruction->value_kind == Z80_VALUE_WORD)
        return NULL;
    return rb_symbol_at(board, instruction->value);
}
