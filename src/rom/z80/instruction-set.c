#include <glib/gi18n.h>

#include "rom/z80/flow-walk.h"
#include "rom/z80/instruction.h"
#include "rom/z80/rules.h"

enum {
    LD_A_BYTE = 0x3E,
};

/* Nearly every byte is a documented opcode, so this goes by what programmers write. */
static gboolean is_likely(RbRom rom, const Z80Instruction *instruction)
{
    if (instruction->operation == Z80_LD && instruction->operands[0] == instruction->operands[1])
        return FALSE;
    if (instruction->operation == Z80_NOP || instruction->operation == Z80_HALT ||
        instruction->operation == Z80_RST)
        return FALSE;
    return instruction->documented && !rb_z80_looks_like_text(rom, instruction->address);
}

static RbGlance glance(RbRom rom, unsigned address)
{
    const Z80Instruction instruction = rb_z80_instruction_at(rom, address);

    return (RbGlance){instruction.length, is_likely(rom, &instruction),
                      rb_z80_ends_flow(&instruction)};
}

static RbLine describe(const RbFlowRules *rules, RbRom rom, unsigned address)
{
    const Z80Instruction instruction = rb_z80_instruction_at(rom, address);
    const RbSymbol *symbol = rb_z80_symbol_for_operand(rules->board, &instruction);
    RbLine line = {
        .address = instruction.address,
        .length = (uint16_t)MIN(instruction.length, rom.end - address),
        .use = RB_USE_CODE,
        .target = rb_rom_contains(rom, instruction.value) ? instruction.value : 0,
        .comment = symbol ? _(symbol->summary) : NULL,
    };

    z80_format(&instruction, symbol ? symbol->name : NULL, line.text, sizeof line.text);
    if (instruction.bytes[0] == LD_A_BYTE) {
        const Z80Instruction next = rb_z80_instruction_at(rom, address + instruction.length);
        const RbSymbol *callee = rb_z80_symbol_for_operand(rules->board, &next);

        if (callee)
            line.comment = rb_line_quote(rules->character_printed(instruction.bytes[1], callee));
    }
    if (!instruction.documented)
        line.comment = _("undocumented opcode");
    return line;
}

const RbInstructionSet rb_z80_instructions = {
    .longest = Z80_MAX_LENGTH,
    .glance = glance,
    .describe = describe,
    .new_walker = rb_z80_walker_new,
    .follow = rb_z80_walker_follow,
    .free_walker = rb_z80_walker_free,
    .bytes_directive = "DEFB",
    .text_directive = "DEFB",
    .fill_directive = "DEFS",
    .unquotable = "\"\\",
    .ends_text_by_bit_7 = TRUE,
};
