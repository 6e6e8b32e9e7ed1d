/* Follows 6502 code, one routine at a time, as RbInstructionSet describes a walker.
 *
 * It tracks constants, flags and whether the board's RAM hides the chip, so it does not run on past
 * a branch that is always taken, it steps over text that follows a JSR, and it follows jump tables.
 */
#pragma once

#include "rom/instruction-set.h"

gpointer rb_m6502_walker_new(RbFlow *flow);
void rb_m6502_walker_follow(gpointer data, uint16_t address, RbRam ram);
void rb_m6502_walker_free(gpointer data);
