/* What the bytes that are not known to be code may refer to.
 *
 * Code that the flow analysis did not reach can still run, so an edit that moves something looks
 * here too. The hints err on the side of too many. */
#pragma once

#include "rom/flow.h"

/* Each has, for every address in the chip, one place that may refer to it, or 0. */
typedef struct {
    RbRom rom;
    uint16_t instructions[RB_LARGEST_CHIP]; /* With it as a 16-bit operand, or a far address. */
    uint16_t branches[RB_LARGEST_CHIP];     /* JR or DJNZ */
    uint16_t words[RB_LARGEST_CHIP];        /* Any two bytes. */
} RbZ80Hints;

/* Free it with g_free(). It is valid as long as `flow` is. */
RbZ80Hints *rb_z80_hints_new(const RbFlow *flow);

static inline uint16_t rb_z80_hint_instruction(const RbZ80Hints *hints, unsigned address)
{
    return hints->instructions[address - hints->rom.start];
}

static inline uint16_t rb_z80_hint_word(const RbZ80Hints *hints, unsigned address)
{
    return hints->words[address - hints->rom.start];
}

/* A hint of any kind. */
uint16_t rb_z80_hint_any(const RbZ80Hints *hints, unsigned address);
