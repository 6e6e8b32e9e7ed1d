#include <glib/gi18n.h>

#include "rom/m6502/flow-walk.h"
#include "rom/m6502/instruction.h"
#include "rom/m6502/rules.h"

static RbGlance glance(RbRom rom, unsigned address)
{
    const M6502Instruction instruction = rb_instruction_at(rom, address);

    return (RbGlance){
        .length = instruction.length,
        .is_likely = instruction.documented && instruction.operation != M6502_BRK,
        .ends_flow = rb_instruction_ends_flow(&instruction),
        /* BIT of any byte with bit 6 set is the only way to set the overflow flag. */
        .is_probe = instruction.operation == M6502_BIT,
    };
}

static RbLine describe(const RbFlowRules *rules, RbRom rom, unsigned address)
{
    const M6502Instruction instruction = rb_instruction_at(rom, address);
    const RbSymbol *symbol = rb_symbol_for_operand(rules->board, &instruction);
    const M6502Instruction next = rb_instruction_at(rom, address + instruction.length);
    const RbSymbol *callee = rb_symbol_for_operand(rules->board, &next);
    RbLine line = {
        .address = instruction.address,
        .length = (uint16_t)MIN(instruction.length, rom.end - address),
        .use = RB_USE_CODE,
        .target = rb_rom_contains(rom, instruction.operand) ? instruction.operand : 0,
        .comment = symbol ? _(symbol->summary) : NULL,
    };

    m6502_format(&instruction, symbol ? symbol->name : NULL, line.text, sizeof line.text);
    if (instruction.mode == M6502_MODE_IMM && callee)
        line.comment =
            rb_line_quote(rules->character_printed((uint8_t)instruction.operand, callee));
    if (!instruction.documented)
        line.comment = _("undocumented opcode");
    return line;
}

const RbInstructionSet rb_m6502_instructions = {
    .longest = M6502_MAX_LENGTH,
    .glance = glance,
    .describe = describe,
    .new_walker = rb_m6502_walker_new,
    .follow = rb_m6502_walker_follow,
    .free_walker = rb_m6502_walker_free,
    .bytes_directive = ".byte",
    .text_directive = ".text",
    .fill_directive = ".res",
    .unquotable = "",
};
