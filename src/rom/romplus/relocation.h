/* Making room for a longer table, by moving the instructions that are in its way.
 *
 *     before                          after
 *     C807  LDY #$00   <- entry A     C807  (the new entry)
 *     C809  LDA $C820,Y               C809  LDA $C820,Y   <-----+
 *                                     CEFB  LDY #$00 <- entry A |
 *                                     CEFD  JMP $C809 ----------+
 *
 * Vectors, jumps and calls that led to the moved code follow it. A loop moves whole. A branch from
 * further away finds a jump left behind, and a branch out of the moved code goes through one.
 * Where the move cannot be shown to be safe, it is refused with the reason. */
#pragma once

#include "rom/romplus/flow.h"

typedef struct {
    uint8_t before[ROMPLUS_CHIP_SIZE];
    uint8_t after[ROMPLUS_CHIP_SIZE];
    uint16_t start;    /* Of the instructions that move. */
    uint16_t end;      /* The same as `start` if none do. */
    uint16_t landings; /* From here to `end` are the jumps that were left behind. */
    uint16_t destination;
    uint16_t destination_end; /* With the jumps that were added. */
    GArray *repointed;        /* Addresses (uint16_t) of the other instructions that changed. */
} RbRelocation;

/* Plans to clear the bytes from the end of the flow's table up to `room_end`. */
RbRelocation *rb_relocation_plan(const RbFlow *flow, uint16_t room_end, GError **error);
void rb_relocation_free(RbRelocation *relocation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbRelocation, rb_relocation_free)

static inline gboolean rb_relocation_moves_code(const RbRelocation *relocation)
{
    return relocation->end > relocation->start;
}

/* Where what was at `address` is afterwards. */
uint16_t rb_relocation_follow(const RbRelocation *relocation, uint16_t address);

/* What moves and why, in a few sentences. */
char *rb_relocation_describe(const RbRelocation *relocation);

/* Plans a new last entry, with `after` as the whole result. `target` is an address in the chip as
 * it is now. `coverage` is as for rb_flow_follow(). */
RbRelocation *rb_table_plan_entry(const uint8_t *chip, const uint8_t *coverage, uint16_t target,
                                  GError **error);
