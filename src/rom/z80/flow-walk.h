/* Follows Z80 code, as RbInstructionSet describes a walker.
 *
 * Nearly any bytes are Z80 instructions, so the walker cannot tell code by its looks. It goes on
 * after a call only once it has seen the routine return, and at the place that it returns to. So it
 * steps over text that follows a CALL and over a restart's operand, and stops at a call that never
 * comes back. */
#pragma once

#include "rom/flow.h"

gpointer rb_z80_walker_new(RbFlow *flow);
void rb_z80_walker_follow(gpointer data, uint16_t address, RbRam ram);
void rb_z80_walker_free(gpointer data);
