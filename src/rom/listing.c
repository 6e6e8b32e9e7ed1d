#include "rom/listing.h"

#include <glib/gi18n.h>

#include "board/romplus/board.h"
#include "rom/instruction.h"
#include "rom/symbols.h"

enum {
    BYTES_PER_LINE = 6,
    CHARACTERS_PER_LINE = 24,
    SHORTEST_TEXT = 4,
    ASCII_MASK = 0x7F, /* The Apple's text has bit 7 set. */
};

static const char *describe_character(uint8_t value)
{
    const char quoted[] = {'"', (char)(value & ASCII_MASK), '"', '\0'};

    return value > ASCII_MASK && g_ascii_isprint(quoted[1]) ? g_intern_string(quoted) : NULL;
}

RbLine rb_line_for_instruction(const uint8_t *chip, unsigned address)
{
    const M6502Instruction instruction = rb_instruction_at(chip, address);
    const RbSymbol *symbol = rb_symbol_for_operand(&rb_romplus_board, &instruction);
    const M6502Instruction next = rb_instruction_at(chip, address + instruction.length);
    const RbSymbol *callee = rb_symbol_for_operand(&rb_romplus_board, &next);
    RbLine line = {
        .address = instruction.address,
        .length = (uint16_t)MIN(instruction.length, RB_CHIP_END - address),
        .use = RB_USE_CODE,
        .target = rb_chip_contains(instruction.operand) ? instruction.operand : 0,
        .comment = symbol ? _(symbol->summary) : NULL,
    };

    m6502_format(&instruction, symbol ? symbol->name : NULL, line.text, sizeof line.text);
    if (instruction.mode == M6502_MODE_IMM && callee && g_str_has_prefix(callee->name, "COUT"))
        line.comment = describe_character((uint8_t)instruction.operand);
    if (!instruction.documented)
        line.comment = _("undocumented opcode");
    return line;
}

/* Data and free space break where something points, and where the RAM begins. */
static unsigned find_break(const RbFlow *flow, const RbMap *map, unsigned start)
{
    unsigned end = rb_map_run_end(map, start);

    for (int vector = 0; vector < flow->vector_count; vector++) {
        if (rb_table_target(flow->chip, vector) > start)
            end = MIN(end, rb_table_target(flow->chip, vector));
    }
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (reference->target > start && reference->target < ROMPLUS_RAM_START)
            end = MIN(end, reference->target);
    }
    return start < ROMPLUS_RAM_START ? MIN(end, ROMPLUS_RAM_START) : end;
}

static unsigned count_repeats(const uint8_t *chip, unsigned start, unsigned end)
{
    unsigned address = start;

    while (address < end && rb_chip_byte(chip, address) == rb_chip_byte(chip, start))
        address++;
    return address - start;
}

static unsigned count_characters(const uint8_t *chip, unsigned start, unsigned end)
{
    unsigned address = start;

    while (address < end && g_ascii_isprint(rb_chip_byte(chip, address) & ASCII_MASK) &&
           (rb_chip_byte(chip, address) ^ rb_chip_byte(chip, start)) <= ASCII_MASK)
        address++;
    return address - start >= SHORTEST_TEXT ? address - start : 0;
}

static RbLine line_for_data(const uint8_t *chip, RbUse use, unsigned start, unsigned end)
{
    const unsigned repeats = count_repeats(chip, start, end);
    const unsigned characters = MIN(count_characters(chip, start, end), CHARACTERS_PER_LINE);
    g_autoptr(GString) text = g_string_new(NULL);
    unsigned address = start;

    if (use == RB_USE_FREE || repeats > CHARACTERS_PER_LINE) {
        g_string_printf(text, ".res %u,$%02X", repeats, rb_chip_byte(chip, start));
        address += repeats;
    } else if (characters > 0) {
        g_string_assign(text, ".text \"");
        while (address < start + characters)
            g_string_append_c(text, (char)(rb_chip_byte(chip, address++) & ASCII_MASK));
        g_string_append_c(text, '"');
    } else {
        do {
            g_string_append_printf(text, "%s$%02X", address == start ? ".byte " : ",",
                                   rb_chip_byte(chip, address));
            address++;
        } while (address < MIN(end, start + BYTES_PER_LINE) &&
                 count_characters(chip, address, end) == 0);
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
        const M6502Instruction instruction = rb_instruction_at(flow->chip, address);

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
        return rb_line_for_instruction(flow->chip, address);
    /* What is left of an instruction that began inside the one before. */
    if (rb_flow_is_code(flow, address))
        return line_for_data(flow->chip, RB_USE_DATA, address, address + 1);
    if (!after_data && rb_map_use(map, address) == RB_USE_DATA &&
        is_unreached_code(flow, map, address)) {
        RbLine line = rb_line_for_instruction(flow->chip, address);

        line.unreached = TRUE;
        return line;
    }
    return line_for_data(flow->chip, rb_map_use(map, address), address,
                         find_break(flow, map, address));
}

GArray *rb_listing_new(const RbFlow *flow, const RbMap *map)
{
    GArray *listing = g_array_new(FALSE, FALSE, sizeof(RbLine));
    gboolean after_data = FALSE;

    for (unsigned address = flow->table_end; address < RB_CHIP_END;) {
        const RbLine line = line_at(flow, map, address, after_data);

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
