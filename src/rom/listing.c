#include "rom/listing.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/flow-rules.h"

enum {
    BYTES_PER_LINE = 6,
    CHARACTERS_PER_LINE = 24,
    SHORTEST_TEXT = 4,
    BIT_7 = 0x80,
};

typedef struct {
    const RbFlow *flow;
    const RbMap *map;
    const RbInstructionSet *set;
    uint8_t breaks[RB_LARGEST_CHIP]; /* Non-zero where a line of data cannot go on. */
    unsigned next_break;
    unsigned unreached_end; /* Of the code that is being listed though nothing leads to it. */
} Lister;

const char *rb_line_quote(char character)
{
    return character ? g_intern_string((const char[]){'"', character, '"', '\0'}) : NULL;
}

RbLine rb_line_for_instruction(const RbFlowRules *rules, RbRom rom, unsigned address)
{
    return rules->instructions->describe(rules, rom, address);
}

static void add_break(Lister *lister, unsigned address)
{
    if (rb_rom_contains(lister->flow->rom, address))
        lister->breaks[address - lister->flow->rom.start] = TRUE;
}

/* Data and free space break where something points, and where the RAM begins. */
static void add_breaks(Lister *lister)
{
    const RbFlow *flow = lister->flow;

    for (unsigned start = flow->rom.start; start < flow->rom.end;) {
        start = rb_map_run_end(lister->map, start);
        add_break(lister, start);
    }
    for (int vector = 0; vector < flow->vector_count; vector++)
        add_break(lister, flow->targets[vector]);
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        /* A constant that leads into padding is more likely a negative number. */
        if (reference->kind == RB_REFERENCE_POINTER &&
            rb_map_use(lister->map, reference->target) == RB_USE_FREE)
            continue;
        if (reference->target < flow->visible_end)
            add_break(lister, reference->target);
    }
    add_break(lister, flow->visible_end);
}

/* `start` never goes back, so each byte is looked at once. */
static unsigned find_break(Lister *lister, unsigned start)
{
    const RbRom rom = lister->flow->rom;
    unsigned end = MAX(lister->next_break, start + 1);

    while (end < rom.end && !lister->breaks[end - rom.start])
        end++;
    return lister->next_break = end;
}

static unsigned count_repeats(RbRom rom, unsigned start, unsigned end)
{
    unsigned address = start;

    while (address < end && rb_rom_byte(rom, address) == rb_rom_byte(rom, start))
        address++;
    return address - start;
}

static char character_for(const Lister *lister, uint8_t value, uint8_t first)
{
    const char character = lister->flow->rules->character_in_text(value, first);

    return (char)(strchr(lister->set->unquotable, character) ? 0 : character);
}

/* The characters for one line, and in `last` one more with bit 7 set, or 0. Too few are none. */
static unsigned read_text(const Lister *lister, unsigned start, unsigned end, char *text,
                          char *last)
{
    const RbRom rom = lister->flow->rom;
    const uint8_t first = rb_rom_byte(rom, start);
    const gboolean is_name = rb_map_use(lister->map, start) == RB_USE_TABLE;
    unsigned count = 0;

    *last = 0;
    for (; start + count < end && count < CHARACTERS_PER_LINE; count++) {
        const uint8_t value = rb_rom_byte(rom, start + count);

        text[count] = character_for(lister, value, first);
        if (!text[count]) {
            if (lister->set->ends_text_by_bit_7)
                *last = character_for(lister, value & (BIT_7 - 1), first);
            break;
        }
    }
    text[count] = '\0';
    return count >= SHORTEST_TEXT || is_name ? count + (*last != 0) : 0;
}

static gboolean starts_text(const Lister *lister, unsigned start, unsigned end)
{
    char text[CHARACTERS_PER_LINE + 1];
    char last;

    return read_text(lister, start, end, text, &last) > 0;
}

/* Each of these writes a line's text, and returns how many bytes it shows. */
static unsigned write_text(const Lister *lister, GString *line, unsigned start, unsigned end)
{
    char text[CHARACTERS_PER_LINE + 1];
    char last;
    const unsigned count = read_text(lister, start, end, text, &last);

    g_string_printf(line, "%s ", lister->set->text_directive);
    if (*text)
        g_string_append_printf(line, "\"%s\"%s", text, last ? "," : "");
    if (last)
        g_string_append_printf(line, "\"%c\"+%c80", last, lister->flow->rules->board->hex_mark);
    return count;
}

static unsigned write_bytes(const Lister *lister, GString *line, unsigned start, unsigned end)
{
    unsigned address = start;

    g_string_assign(line, lister->set->bytes_directive);
    do {
        g_string_append_printf(line, "%c%c%02X", address == start ? ' ' : ',',
                               lister->flow->rules->board->hex_mark,
                               rb_rom_byte(lister->flow->rom, address));
        address++;
    } while (address < MIN(end, start + BYTES_PER_LINE) && !starts_text(lister, address, end));
    return address - start;
}

static RbLine line_for_data(const Lister *lister, RbUse use, unsigned start, unsigned end)
{
    const RbRom rom = lister->flow->rom;
    g_autoptr(GString) text = g_string_new(NULL);
    unsigned length = count_repeats(rom, start, end);

    if (use == RB_USE_FREE || length > CHARACTERS_PER_LINE)
        g_string_printf(text, "%s %u,%c%02X", lister->set->fill_directive, length,
                        lister->flow->rules->board->hex_mark, rb_rom_byte(rom, start));
    else if (starts_text(lister, start, end))
        length = write_text(lister, text, start, end);
    else
        length = write_bytes(lister, text, start, end);

    RbLine line = {(uint16_t)start, (uint16_t)length, use};

    g_strlcpy(line.text, text->str, sizeof line.text);
    line.comment = use == RB_USE_FREE ? _("free") : NULL;
    return line;
}

/* If the bytes, which nothing reads, are likely instructions that end as a routine does, returns
 * where they end; otherwise 0. */
static unsigned measure_unreached_code(const Lister *lister, unsigned address)
{
    const RbFlow *flow = lister->flow;
    const unsigned end = rb_map_run_end(lister->map, address);

    while (address < end && !rb_flow_has(flow, address, RB_MARK_DATA)) {
        const RbGlance instruction = lister->set->glance(flow->rom, address);

        address += instruction.length;
        if (!instruction.is_likely || address > end)
            return 0;
        if (instruction.ends_flow)
            return address;
    }
    return rb_flow_has(flow, address, RB_MARK_OPCODE) ? address : 0;
}

static RbLine line_at(Lister *lister, unsigned address, gboolean after_data)
{
    const RbFlow *flow = lister->flow;
    const RbUse use = rb_map_use(lister->map, address);

    if (rb_flow_has(flow, address, RB_MARK_OPCODE))
        return rb_line_for_instruction(flow->rules, flow->rom, address);
    /* What is left of an instruction that began inside the one before. */
    if (rb_flow_is_code(flow, address))
        return line_for_data(lister, RB_USE_DATA, address, address + 1);
    if (!after_data && use == RB_USE_DATA && address >= lister->unreached_end)
        lister->unreached_end = measure_unreached_code(lister, address);
    if (address < lister->unreached_end) {
        RbLine line = rb_line_for_instruction(flow->rules, flow->rom, address);

        line.unreached = TRUE;
        return line;
    }
    return line_for_data(lister, use, address, find_break(lister, address));
}

GArray *rb_listing_new(const RbFlow *flow, const RbMap *map)
{
    GArray *listing = g_array_new(FALSE, FALSE, sizeof(RbLine));
    Lister lister = {flow, map, flow->rules->instructions};
    gboolean after_data = FALSE;

    add_breaks(&lister);
    for (unsigned address = flow->table_end; address < flow->rom.end;) {
        const gboolean was_unreached = address < lister.unreached_end;
        RbLine line = line_at(&lister, address, after_data);

        line.starts_routine =
            rb_flow_has(flow, address, RB_MARK_ROUTINE) || (line.unreached && !was_unreached);
        after_data = line.use == RB_USE_DATA;
        g_array_append_val(listing, line);
        address += line.length;
    }
    return listing;
}

int rb_listing_find(const GArray *listing, unsigned address)
{
    for (guint low = 0, high = listing->len; low < high;) {
        const guint middle = (low + high) / 2;
        const RbLine *line = &g_array_index(listing, RbLine, middle);

        if (address < line->address)
            high = middle;
        else if (address >= line->address + line->length)
            low = middle + 1;
        else
            return (int)middle;
    }
    return -1;
}
