#include "rom/cpc/room.h"

#include <string.h>

#include "rom/map.h"

enum {
    MARGIN = 8,         /* Data may end, or begin, with bytes like the padding. */
    LONGEST_FOOTER = 2, /* A checksum. */
    LONGEST_SIGNATURE = 64,
    SHORTEST_BEFORE_SIGNATURE = 32,
    SHORTEST_GAP = 256,
};

void rb_cpc_room_set(RbCpcRoom *room, unsigned start, unsigned end, gboolean is_free)
{
    if (end > start)
        memset(rb_cpc_at(room->is_free, start), is_free, end - start);
}

static gboolean is_taken(const RbFlow *flow, unsigned address)
{
    return !rb_rom_contains(flow->rom, address) || address < flow->table_end ||
           rb_flow_has(flow, address, RB_MARK_OPCODE | RB_MARK_OPERAND | RB_MARK_NAME);
}

void rb_cpc_room_avoid(RbCpcRoom *room, const RbFlow *flow, unsigned address)
{
    unsigned end = address;

    while (end < address + RB_INDEX_RANGE && !is_taken(flow, end))
        end++;
    rb_cpc_room_set(room, address, end, FALSE);
}

static unsigned skip_repeats(const RbFlow *flow, unsigned address, uint8_t value)
{
    while (!is_taken(flow, address) && !rb_flow_has(flow, address, RB_MARK_DATA) &&
           rb_rom_byte(flow->rom, address) == value)
        address++;
    return address;
}

/* What an earlier edit erased, or what the author left for the table to grow into. */
static void add_after_table(RbCpcRoom *room, const RbFlow *flow, const RbZ80Hints *hints,
                            unsigned start, unsigned fewest_zeros)
{
    const unsigned erased_end = skip_repeats(flow, start, RB_ERASED);
    const unsigned zeros_end = skip_repeats(flow, erased_end, 0);
    const unsigned end = zeros_end >= erased_end + fewest_zeros ? zeros_end : erased_end;

    if (end > start && !rb_z80_hint_word(hints, start))
        rb_cpc_room_set(room, start, MIN(end, RB_CPC_ROM_END - LONGEST_FOOTER), TRUE);
}

static gboolean is_pointed_into(const RbFlow *flow, unsigned start, unsigned end)
{
    for (guint i = 0; i < flow->references->len; i++) {
        const unsigned target = rb_flow_reference(flow, i)->target;

        if (target >= start && target < end)
            return TRUE;
    }
    return FALSE;
}

static gboolean is_padding(const RbFlow *flow, unsigned start, unsigned end, int data_above)
{
    if (data_above <= LONGEST_FOOTER)
        return TRUE;
    if (data_above <= LONGEST_SIGNATURE)
        return end - start >= SHORTEST_BEFORE_SIGNATURE;
    return rb_rom_byte(flow->rom, start) == RB_ERASED && end - start >= SHORTEST_GAP &&
           !is_pointed_into(flow, start, end);
}

static void add_padding(RbCpcRoom *room, const RbFlow *flow)
{
    RbMap map;

    rb_map_init(&map, flow);

    int data_above = map.totals[RB_USE_DATA];

    for (unsigned start = map.start, end; start < map.end; start = end) {
        end = rb_map_run_end(&map, start);
        if (rb_map_use(&map, start) == RB_USE_DATA)
            data_above -= (int)(end - start);
        else if (rb_map_use(&map, start) == RB_USE_FREE && is_padding(flow, start, end, data_above))
            rb_cpc_room_set(room, start + MARGIN, end - MARGIN, TRUE);
    }
}

void rb_cpc_room_init(RbCpcRoom *room, const RbFlow *flow, const RbZ80Hints *hints,
                      unsigned jumps_end, unsigned names_end)
{
    *room = (RbCpcRoom){0};
    add_padding(room, flow);

    const RbCpcRoom padding = *room;

    add_after_table(room, flow, hints, jumps_end, RB_CPC_JUMP_LENGTH);
    add_after_table(room, flow, hints, names_end, MARGIN);

    for (guint i = 0; i < flow->references->len; i++)
        rb_cpc_room_avoid(room, flow, rb_flow_reference(flow, i)->target);
    /* Much data has bytes that point into the middle of the padding, by chance. */
    for (unsigned address = flow->table_end; address < flow->rom.end; address++) {
        if (rb_z80_hint_instruction(hints, address) && !rb_cpc_room_has(&padding, address))
            rb_cpc_room_avoid(room, flow, address);
    }
}

/* Where the gap that reaches `end` begins. */
static unsigned find_gap_start(const RbCpcRoom *room, unsigned end)
{
    while (rb_cpc_room_has(room, end - 1))
        end--;
    return end;
}

static unsigned take(RbCpcRoom *room, unsigned start, unsigned size)
{
    rb_cpc_room_set(room, start, start + size, FALSE);
    return start;
}

unsigned rb_cpc_room_take_near(RbCpcRoom *room, unsigned start, unsigned end, unsigned size)
{
    const unsigned low = find_gap_start(room, end);

    while (rb_cpc_room_has(room, end))
        end++;
    return end - low < size ? 0 : take(room, CLAMP(start, low, end - size), size);
}

unsigned rb_cpc_room_take(RbCpcRoom *room, unsigned size, unsigned spare)
{
    for (unsigned end = RB_CPC_ROM_END; end > CPC_UPPER_ROM_START; end--) {
        const unsigned start = find_gap_start(room, end);

        if (end - start >= size + spare)
            return take(room, end - size - spare, size);
        end = start;
    }
    return spare > 0 ? rb_cpc_room_take(room, size, spare / 2) : 0;
}
