/* The Z80's part in the flow analysis and the listing, and what it needs to know about a board. */
#pragma once

#include "rom/flow-rules.h"

extern const RbInstructionSet rb_z80_instructions;

enum {
    RB_Z80_RESTARTS = 8,
    RB_Z80_RESTART_SIZE = 8,
};

/* What the system does for an RST. */
typedef enum {
    RB_RESTART_UNKNOWN, /* Or it never comes back. */
    RB_RESTART_CALL,
    RB_RESTART_JUMP_WITH_WORD, /* A word follows, and then it returns to the routine's caller. */
    RB_RESTART_CALL_WITH_WORD,
    RB_RESTART_FAR_CALL, /* The word leads to three bytes: an address, and the ROM that has it. */
} RbRestart;

struct RbZ80Rules {
    RbRestart restarts[RB_Z80_RESTARTS];
    uint8_t first_same_rom; /* With these ROM numbers, a far call stays in the caller's ROM. */
    uint8_t last_same_rom;
};

static inline RbRestart rb_z80_restart_at(const RbFlowRules *rules, unsigned address)
{
    if (address % RB_Z80_RESTART_SIZE != 0 || address >= RB_Z80_RESTARTS * RB_Z80_RESTART_SIZE)
        return RB_RESTART_CALL;
    return rules->z80->restarts[address / RB_Z80_RESTART_SIZE];
}

static inline gboolean rb_z80_is_same_rom(const RbFlowRules *rules, uint8_t rom)
{
    return rom >= rules->z80->first_same_rom && rom <= rules->z80->last_same_rom;
}

static inline gboolean rb_restart_has_word(RbRestart restart)
{
    return restart != RB_RESTART_UNKNOWN && restart != RB_RESTART_CALL;
}
