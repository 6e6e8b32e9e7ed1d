/* What the flow analysis, and the listing that is made from it, need to know about a board. */
#pragma once

#include "rom/flow-state.h"
#include "rom/symbols.h"

struct RbFlowRules {
    const RbBoard *board;

    unsigned ram_offset; /* While the RAM is on, it hides the chip from this offset to the end. */
    RbRam ram_at_entry;
    unsigned forbidden_bytes; /* At the chip's end, where no code can run. */
    uint16_t memory_end;      /* Below this, a read gives what was last written. */
    uint16_t system_rom;      /* The routines from here on leave the control register alone. */

    /* A routine of the system's that only jumps through a pointer; or zeros. */
    uint16_t indirect_jump;
    uint16_t indirect_pointer;

    uint8_t socket_mask; /* The bits of the control register that choose a socket. */
    /* Whether an instruction that stores `value` may store it to the control register. */
    gboolean (*writes_control)(const RbFlowState *state, const M6502Instruction *instruction,
                               RbValue value, RbControlWrite *write);
    /* Whether the instruction reads that register, or a copy of it. NULL if none can. */
    gboolean (*reads_control)(const RbFlowState *state, const M6502Instruction *instruction,
                              RbValue *value);

    /* Each gives an ASCII character, or 0 for none: the one that `value` stands for in a text that
     * begins with `first`, and the one that `routine` prints for it. */
    char (*character_in_text)(uint8_t value, uint8_t first);
    char (*character_printed)(uint8_t value, const RbSymbol *routine);
};
