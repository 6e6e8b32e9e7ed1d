/* The 6502's part in the flow analysis and the listing, and what it needs to know about a board. */
#pragma once

#include "rom/flow-rules.h"
#include "rom/m6502/flow-state.h"

extern const RbInstructionSet rb_m6502_instructions;

struct RbM6502Rules {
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
};
