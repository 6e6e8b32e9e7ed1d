/* What the flow analysis, and the listing that is made from it, need to know about a board. */
#pragma once

#include "rom/instruction-set.h"
#include "rom/symbols.h"

typedef struct RbM6502Rules RbM6502Rules;
typedef struct RbZ80Rules RbZ80Rules;

struct RbFlowRules {
    const RbBoard *board;
    const RbInstructionSet *instructions;
    union { /* What only that instruction set needs to know. */
        const RbM6502Rules *m6502;
        const RbZ80Rules *z80;
    };

    unsigned ram_offset; /* While the RAM is on, it hides the chip from this offset to the end. */
    RbRam ram_at_entry;

    /* Each gives an ASCII character, or 0 for none: the one that `value` stands for in a text that
     * begins with `first`, and the one that `routine` prints for it. */
    char (*character_in_text)(uint8_t value, uint8_t first);
    char (*character_printed)(uint8_t value, const RbSymbol *routine);
};
