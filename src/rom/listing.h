/* A chip as lines of a disassembly: code where the flow analysis found it, and data elsewhere. */
#pragma once

#include "rom/map.h"

enum {
    RB_LINE_TEXT_SIZE = 48,
};

typedef struct {
    uint16_t address;
    uint16_t length;
    RbUse use;
    gboolean unreached; /* It looks like code, but nothing is known to lead to it. */
    gboolean starts_routine;
    uint16_t target;              /* The address in the chip that the line refers to, or 0. */
    char text[RB_LINE_TEXT_SIZE]; /* "JSR COUT", or ".byte $01,$02" */
    const char *comment;          /* Translated; or NULL. */
} RbLine;

/* The RbLines of all that follows the table, in order and with no gap. Each vector's target starts
 * a line, unless it is inside an instruction. */
GArray *rb_listing_new(const RbFlow *flow, const RbMap *map);

/* The index of the line that holds `address`, or -1. */
int rb_listing_find(const GArray *listing, unsigned address);

/* The line for the instruction at `address`, whether or not anything reaches it. */
RbLine rb_line_for_instruction(const RbFlowRules *rules, RbRom rom, unsigned address);
