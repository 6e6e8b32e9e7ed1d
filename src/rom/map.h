/* What each byte of a chip is for. */
#pragma once

#include "rom/flow.h"

typedef enum {
    RB_USE_TABLE,
    RB_USE_CODE,
    RB_USE_DATA, /* Or code that nothing is known to reach. */
    RB_USE_FREE, /* A run of padding that nothing reads. */
    RB_USE_COUNT,
} RbUse;

typedef struct {
    unsigned start, end;
    uint8_t uses[RB_LARGEST_CHIP]; /* RbUse */
    int totals[RB_USE_COUNT];
} RbMap;

void rb_map_init(RbMap *map, const RbFlow *flow);

static inline RbUse rb_map_use(const RbMap *map, unsigned address)
{
    return (RbUse)map->uses[address - map->start];
}

/* The first address after `address` that has another use. */
unsigned rb_map_run_end(const RbMap *map, unsigned address);

/* A translated name, such as "Code". */
const char *rb_use_describe(RbUse use);

/* Finds `size` free bytes at `lowest` or above, below what the RAM hides, which no table
 * in the chip can reach into. Returns their address, or 0. */
uint16_t rb_map_find_room(const RbMap *map, const RbFlow *flow, unsigned lowest, unsigned size);
