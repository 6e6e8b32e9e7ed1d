/* The bytes of a CPC ROM that an edit may use. This is stricter than the map's free space, since a
 * picture or a table can look like padding.
 *
 * Padding counts if it follows the jump block or the names, if little but code lies above it, or if
 * it is a page or more of erased bytes. It does not count within reach of anything that points to
 * it, or to the data before it. */
#pragma once

#include "rom/cpc/table.h"
#include "rom/z80/hints.h"

typedef struct {
    uint8_t is_free[CPC_ROM_SIZE];
} RbCpcRoom;

/* `jumps_end` is the first address after the slots that are in use. */
void rb_cpc_room_init(RbCpcRoom *room, const RbFlow *flow, const RbZ80Hints *hints,
                      unsigned jumps_end, unsigned names_end);

/* Keeps clear of whatever may begin at `address`. */
void rb_cpc_room_avoid(RbCpcRoom *room, const RbFlow *flow, unsigned address);

void rb_cpc_room_set(RbCpcRoom *room, unsigned start, unsigned end, gboolean is_free);

static inline gboolean rb_cpc_room_has(const RbCpcRoom *room, unsigned address)
{
    return address >= CPC_UPPER_ROM_START && address < RB_CPC_ROM_END &&
           room->is_free[address - CPC_UPPER_ROM_START];
}

/* Each takes `size` bytes and returns their address, or 0. The first takes them as near `start` as
 * it can, in the gap that reaches `end`. The second takes them as high as it can, and if possible
 * leaves `spare` bytes after them. */
unsigned rb_cpc_room_take_near(RbCpcRoom *room, unsigned start, unsigned end, unsigned size);
unsigned rb_cpc_room_take(RbCpcRoom *room, unsigned size, unsigned spare);
