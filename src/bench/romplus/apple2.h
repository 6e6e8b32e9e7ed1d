/* What only a bench of the ROMPLUS+ offers. Each change is recorded in the history.
 *
 *   card-*.h  the card    media/  disks, tape and printer
 */
#pragma once

#include "bench/bench.h"
#include "board/romplus/board.h"
#include "machine/apple2/apple2.h"

const Apple2 *rb_bench_get_apple2(RbBench *self);

void rb_bench_set_paddle(RbBench *self, unsigned paddle, uint8_t position);
void rb_bench_set_button(RbBench *self, unsigned button, gboolean pressed);
void rb_bench_set_lower_case(RbBench *self, gboolean lower_case);

/* Replaces it and cycles the power, unless it is the one in use. NULL is the built-in one;
 * otherwise the size is ROMPLUS_CONTROL_ROM_SIZE. */
void rb_bench_set_control_rom(RbBench *self, GBytes *rom);
