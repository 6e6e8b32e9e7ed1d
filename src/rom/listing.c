#include "rom/listing.h"

#include <glib/gi18n.h>

#include "rom/flow-rules.h"
#include "rom/instruction.h"

enum {
    BYTES_PER_LINE = 6,
    CHARACTERS_PER_LINE = 24,
    SHORTEST_TEXT = 4,
};

static const char *quote(char character)
{
    return character ? g_intern_string((const char[]){'"', character, '"', '\0'}) : NULL;
}

RbLine rb_line_for_instruction(const RbFlowRules *rules, RbRom rom, unsigned address)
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
        line.comment = quote(rules->character_printed((uint8_t)instruction.operand, callee));
    if (!instruction.documented)
        line.comment = _("undocumented opcode");
    return line;
}

/* Data and free space break where something points, and where the RAM begins. */
static unsigned find_break(const RbFlow *flow, const RbMap *map, unsigned start)
{
    unsigned end = rb_map_run_end(map, start);

    for (int vector = 0; vector < flow->vector_count; vector++) {
        if (flow->targets[vector] > start)
            end = MIN(end, flow->targets[vector]);
    }
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (reference->target > start && reference->target < flow->visible_end)
            end = MIN(end, reference->target);
    }
    return start < flow->visible_end ? MIN(end, flow->visible_end) : end;
}

static unsigned count_repeats(const RbFlow *flow, unsigned start, unsigned end)
{
    unsigned address = start;

    while (address < end && rb_rom_byte(flow->rom, address) == rb_rom_byte(flow->rom, start))
        address++;
    return address - start;
}

static char character_at(const RbFlow *flow, unsigned start, unsigned address)
{
    return flow->rules->character_in_text(rb_rom_byte(flow->rom, address),
                                          rb_rom_byte(flow->rom, start));
}

static unsigned count_characters(const RbFlow *flow, unsigned start, unsigned end)
{
    unsigned address = start;

    while (address < end && character_at(flow, start, address))
        address++;
    return address - start >= SHORTEST_TEXT ? address - start : 0;
}

static RbLine line_for_data(const RbFlow *flow, RbUse use, unsigned start, unsigned end)
{
    const unsigned repeats = count_repeats(flow, start, end);
    const unsigned characters = MIN(count_characters(flow, start, end), CHARACTERS_PER_LINE);
    g_autoptr(GString) text = g_string_new(NULL);
    unsigned address = start;

    if (use == RB_USE_FREE || repeats > CHARACTERS_PER_LINE) {
        g_string_printf(text, ".res %u,$%02X", repeats, rb_rom_byte(flow->rom, start));
        address += repeats;
    } else if (characters > 0) {
        g_string_assign(text, ".text \"");
        while (address < start + characters)
            g_string_append_c(text, character_at(flow, start, address++));
        g_string_append_c(text, '"');
    } else {
        do {
            g_string_append_printf(text, "%s$%02X", address == start ? ".byte " : ",",
                                   rb_rom_byte(flow->rom, address));
            address++;
        } while (address < MIN(end, start + BYTES_PER_LINE) &&
                 count_characters(flow, address, end) == 0);
    }

    RbLine line = {(uint16_t)start, (uint16_t)(address - start), use};

    g_strlcpy(line.text, text->str, sizeof line.text);
    line.comment = use == RB_USE_FREE ? _("free") : NULL;
    return line;
}

/* Whether the bytes, which nothing reads, are documented instructions that end as a routine does.
 */
static gboolean is_unreached_code(const RbFlow *flow, const RbMap *map, unsigned address)
{
    const unsigned end = rb_map_run_end(map, address);

    while (address < end && !rb_flow_has(flow, address, RB_MARK_DATA)) {
        const M6502Instruction instruction = rb_instruction_at(flow->rom, address);

        address += instruction.length;
        if (!instruction.documented || instruction.operation == M6502_BRK || address > end)
            return FALSE;
        if (rb_instruction_ends_flow(&instruction))
            return TRUE;
    }
    return rb_flow_has(flow, address, RB_MARK_OPCODE);
}

static RbLine line_at(const RbFlow *flow, const RbMap *map, unsigned address, gboolean after_data)
{
    if (rb_flow_has(flow, address, RB_MARK_OPCODE))
        return rb_line_for_instruction(flow->rules, flow->rom, address);
    /* What is left of an instruction that began inside the one before. */
    if (rb_flow_is_code(flow, address))
        return line_for_data(flow, RB_USE_DATA, address, address + 1);
    if (!after_data && rb_map_use(map, address) == RB_USE_DATA &&
        is_unreached_code(flow, map, address)) {
        RbLine line = rb_line_for_instruction(flow->rules, flow->rom, address);

        line.unreached = TRUE;
        return line;
    }
    return line_for_data(flow, rb_map_use(map, address), address, find_break(flow, map, address));
}

GArray *rb_listing_new(const RbFlow *flow, const RbMap *map)
{
    GArray *listing = g_array_new(FALSE, FALSE, sizeof(RbLine));
    gboolean after_data = FALSE;

    for (unsigned address = flow->table_end; address < flow->rom.end;) {
        RbLine line = line_at(flow, map, address, after_data);

        line.starts_routine = rb_flow_has(flow, address, RB_MARK_ROUTINE);
        after_data = line.use == RB_USE_DATA;
        g_array_append_val(listing, line);
        address += line.length;
    }
    return listing;
}

int rb_listing_find(const GArray *listing, unsigned address)
{
    for (guint i = 0; i < listing->len; i++) {
        const RbLine *line = &g_array_index(listing, RbLine, i);

        if (address >= line->address && address < line->address + line->length)
            return (int)i;
    }
    return -1;
}
