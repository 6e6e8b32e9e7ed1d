#include "rom/z80/hints.h"

#include "rom/z80/instruction.h"
#include "rom/z80/rules.h"

enum {
    LONGEST_TEXT_AROUND = 8
};

static gboolean is_unknown(const RbFlow *flow, unsigned address)
{
    return address < flow->rom.end && !rb_flow_is_code(flow, address) &&
           !rb_flow_has(flow, address, RB_MARK_NAME);
}

/* A space is also JR NZ, so every message would otherwise be full of branches. */
static gboolean is_in_text(const RbFlow *flow, unsigned address)
{
    for (unsigned back = 0; back < LONGEST_TEXT_AROUND; back++) {
        if (rb_z80_looks_like_text(flow->rom, address - back))
            return TRUE;
    }
    return rb_flow_has(flow, address, RB_MARK_INLINE);
}

static void add(const RbZ80Hints *hints, uint16_t *places, unsigned target, unsigned from)
{
    if (rb_rom_contains(hints->rom, target))
        places[target - hints->rom.start] = (uint16_t)from;
}

RbZ80Hints *rb_z80_hints_new(const RbFlow *flow)
{
    RbZ80Hints *hints = g_new0(RbZ80Hints, 1);
    uint8_t is_far_address[RB_LARGEST_CHIP] = {0};

    hints->rom = flow->rom;
    for (guint i = 0; i < flow->references->len; i++) {
        if (rb_flow_reference(flow, i)->kind == RB_REFERENCE_FAR)
            is_far_address[rb_flow_reference(flow, i)->from - flow->rom.start] = TRUE;
    }
    for (unsigned address = flow->table_end; address < flow->rom.end; address++) {
        if (!is_unknown(flow, address) || !is_unknown(flow, address + 1) ||
            is_far_address[address - flow->rom.start])
            continue;

        const Z80Instruction instruction = rb_z80_instruction_at(flow->rom, address);
        const uint16_t word = rb_rom_word(flow->rom, address);

        /* Padding is not an address, and nor is the last byte before it. */
        if (instruction.bytes[1] == RB_ERASED && instruction.bytes[2] == RB_ERASED &&
            instruction.bytes[3] == RB_ERASED)
            continue;
        add(hints, hints->words, word, address);
        /* Nothing jumps to a name. */
        if (rb_z80_is_same_rom(flow->rules, instruction.bytes[2]) &&
            !rb_flow_has(flow, word, RB_MARK_NAME))
            add(hints, hints->instructions, word, address);
        if (instruction.value_kind == Z80_VALUE_TARGET &&
            rb_flow_has(flow, instruction.value, RB_MARK_NAME))
            continue;
        if (rb_z80_has_word(&instruction) && instruction.operands[0] != Z80_OPERAND_SP)
            add(hints, hints->instructions, instruction.value, address);
        else if (rb_z80_is_relative(&instruction) && !is_in_text(flow, address))
            add(hints, hints->branches, instruction.value, address);
    }
    return hints;
}

uint16_t rb_z80_hint_any(const RbZ80Hints *hints, unsigned address)
{
    const unsigned offset = address - hints->rom.start;

    if (hints->instructions[offset])
        return hints->instructions[offset];
    return hints->branches[offset] ? hints->branches[offset] : hints->words[offset];
}
