#include "rom/cbm8296/flow.h"

#include "board/cbm8296/board.h"
#include "rom/m6502/rules.h"

enum {
    CHROUT = 0xFFD2,
    SHIFTED = 0x80,
};

static gboolean writes_control(const RbFlowState *state, const M6502Instruction *instruction,
                               RbValue value, RbControlWrite *write)
{
    *write = (RbControlWrite){instruction->address, RB_SLOT_OWN, RB_SOCKET_SAME,
                              rb_value_ram(value, CBM8296_EXPANSION_ON)};
    return instruction->mode == M6502_MODE_ABS && instruction->operand == CBM8296_CONTROL;
}

/* PETSCII, as a business machine shows it: a letter is small unless it is shifted. */
static char character_in_text(uint8_t value, uint8_t first)
{
    if (value >= SHIFTED)
        return (char)(g_ascii_isupper(value - SHIFTED) ? value - SHIFTED : 0);
    return (char)(value >= ' ' && value <= ']' ? g_ascii_tolower((char)value) : 0);
}

static char character_printed(uint8_t value, const RbSymbol *routine)
{
    return (char)(routine->address == CHROUT ? character_in_text(value, value) : 0);
}

static const RbM6502Rules processor_rules = {
    .memory_end = CBM8296_SCREEN_START,
    .system_rom = CBM8296_ROM_START,
    .writes_control = writes_control,
};

const RbFlowRules rb_cbm8296_flow_rules = {
    .board = &rb_cbm8296_board,
    .instructions = &rb_m6502_instructions,
    .m6502 = &processor_rules,
    .ram_at_entry = RB_RAM_OFF,
    .character_in_text = character_in_text,
    .character_printed = character_printed,
};
