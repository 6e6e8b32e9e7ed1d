/* All that can be seen in a chip without running it, in the same terms for every board.
 *
 *     const RbPlacement placement = {.socket = 2};
 *     g_autoptr(RbAnalysis) analysis = rb_analysis_new(board, chip, &placement, NULL);
 *
 * The result is read-only and has its own copy of the chip. Any thread may make one. */
#pragma once

#include "rom/format.h"
#include "rom/listing.h"

typedef struct {
    const RbBoard *board;
    const RbChipFormat *format;
    int socket; /* As given, or else as rb_format_guess_socket() has it. */
    RbRom rom;
    uint8_t coverage[RB_LARGEST_CHIP];
    RbFlow *flow;
    RbMap map;
    RbVector vectors[RB_MOST_VECTORS]; /* The hooks, then the entries. */
    int vector_count;                  /* Not what the chip says, where that is plainly wrong. */
    GPtrArray *findings;               /* RbFinding */
} RbAnalysis;

/* `placement` may be NULL. `coverage` is NULL, or has a byte for each of the chip's, non-zero where
 * an instruction is known to have begun. */
RbAnalysis *rb_analysis_new(const RbBoard *board, const uint8_t *chip, const RbPlacement *placement,
                            const uint8_t *coverage);
void rb_analysis_free(RbAnalysis *analysis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbAnalysis, rb_analysis_free)

/* The uses that the board's chips can have run from this one to RB_USE_COUNT. */
static inline RbUse rb_analysis_first_use(const RbAnalysis *analysis)
{
    return analysis->format->edit_table ? RB_USE_TABLE : RB_USE_CODE;
}

/* Disassembles the chip: see rb_listing_new(). */
GArray *rb_analysis_list(const RbAnalysis *analysis);
