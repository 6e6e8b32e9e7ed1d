/* Moves a few Z80 instructions out of the way.
 *
 *     before                          after
 *     C00C  PUSH HL   <- init         C00C  (cleared)
 *     C00D  LD HL,&C100               C010  CALL &C200    <----+
 *     C010  CALL &C200                FFF0  PUSH HL   <- init  |
 *                                     FFF1  LD HL,&C100        |
 *                                     FFF4  JP &C010 ----------+
 *
 * Jumps and calls that led to the moved code follow it. A loop moves whole, a call takes the text
 * that follows it along, and a relative jump out of the moved code becomes a JP. Where the move
 * cannot be shown to be safe, it is refused with the reason. */
#pragma once

#include "rom/z80/hints.h"

typedef struct {
    const RbFlow *flow;
    unsigned start, end;  /* Of what moves. They are equal if nothing does. */
    unsigned size;        /* At the destination, with the jumps that are added. */
    unsigned destination; /* For the caller to choose. */
} RbZ80Relocation;

/* Plans to move the code that begins at `start`, at least as far as `end` or its own end. The error
 * is RB_ROM_ERROR_UNSAFE. */
gboolean rb_z80_relocation_plan(RbZ80Relocation *relocation, const RbFlow *flow,
                                const RbZ80Hints *hints, unsigned start, unsigned end,
                                GError **error);

static inline gboolean rb_z80_relocation_covers(const RbZ80Relocation *relocation, unsigned address)
{
    return address >= relocation->start && address < relocation->end;
}

/* Where what was at `address` is afterwards. */
uint16_t rb_z80_relocation_follow(const RbZ80Relocation *relocation, unsigned address);

/* Moves the code in a copy of the flow's chip, and erases it where it was. */
void rb_z80_relocation_apply(const RbZ80Relocation *relocation, uint8_t *chip);
