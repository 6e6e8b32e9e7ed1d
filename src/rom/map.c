#include "rom/map.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    SHORTEST_PADDING = 8, /* Fewer equal bytes may well be data. */
};

/* Linkers pad with zeros, and then the chip ends in them. */
static gboolean is_padding(const RbFlow *flow, unsigned address, uint8_t value)
{
    const gboolean pads_with_zero = rb_rom_byte(flow->rom, flow->visible_end - 1) == 0 ||
                                    rb_rom_byte(flow->rom, flow->rom.end - 1) == 0;

    return address < flow->rom.end && rb_rom_byte(flow->rom, address) == value &&
           (value == RB_ERASED || (value == 0 && pads_with_zero)) &&
           !rb_flow_has(flow, address,
                        RB_MARK_OPCODE | RB_MARK_OPERAND | RB_MARK_DATA | RB_MARK_NAME);
}

static RbUse use_of(const RbFlow *flow, unsigned address)
{
    if (rb_flow_has(flow, address, RB_MARK_NAME))
        return RB_USE_TABLE;
    return rb_flow_is_code(flow, address) ? RB_USE_CODE : RB_USE_DATA;
}

static void assign(RbMap *map, unsigned start, unsigned end, RbUse use)
{
    memset(&map->uses[start - map->start], (int)use, end - start);
    map->totals[use] += (int)(end - start);
}

void rb_map_init(RbMap *map, const RbFlow *flow)
{
    *map = (RbMap){flow->rom.start, flow->rom.end};
    assign(map, flow->rom.start, flow->table_end, RB_USE_TABLE);

    for (unsigned start = flow->table_end, end; start < flow->rom.end; start = end) {
        for (end = start; is_padding(flow, end, rb_rom_byte(flow->rom, start));)
            end++;
        if (end - start >= SHORTEST_PADDING || (end > start && start == flow->table_end)) {
            assign(map, start, end, RB_USE_FREE);
        } else {
            end = start + 1;
            assign(map, start, end, use_of(flow, start));
        }
    }
}

unsigned rb_map_run_end(const RbMap *map, unsigned address)
{
    unsigned end = address;

    while (end < map->end && rb_map_use(map, end) == rb_map_use(map, address))
        end++;
    return end;
}

const char *rb_use_describe(RbUse use)
{
    static const char *const names[] = {
        [RB_USE_TABLE] = N_("Table"),
        [RB_USE_CODE] = N_("Code"),
        [RB_USE_DATA] = N_("Data"),
        [RB_USE_FREE] = N_("Free"),
    };

    return _(names[use]);
}

/* Whether a table that begins at `lowest` or above can be indexed into the room. */
static gboolean is_within_reach(const RbFlow *flow, unsigned lowest, unsigned room, unsigned end)
{
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);
        const unsigned reach = reference->target + (reference->indexed ? RB_INDEX_RANGE : 1U);

        if (reference->target >= lowest && reference->target < end && reach > room)
            return TRUE;
    }
    return FALSE;
}

/* Whether nothing but code, which can be code that was moved earlier, lies above `address`. */
static gboolean is_final_padding(const RbMap *map, const RbFlow *flow, unsigned address)
{
    while (address < flow->visible_end && rb_map_use(map, address) != RB_USE_DATA)
        address++;
    return address == flow->visible_end;
}

uint16_t rb_map_find_room(const RbMap *map, const RbFlow *flow, unsigned lowest, unsigned size)
{
    uint16_t best = 0;

    /* The far end of a run is taken, because data before it may end in bytes like the padding. */
    for (unsigned start = lowest, end; start < flow->visible_end; start = end) {
        end = MIN(rb_map_run_end(map, start), flow->visible_end);
        if (rb_map_use(map, start) != RB_USE_FREE || end - start < size + SHORTEST_PADDING)
            continue;
        if (!is_within_reach(flow, is_final_padding(map, flow, end) ? start - 1 : 0, end - size,
                             end))
            best = (uint16_t)(end - size);
    }
    return best;
}
