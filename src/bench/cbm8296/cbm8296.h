/* What only a bench of the CBM 8296 offers. Its keys are PETSCII codes, and its system ROM is
 * $B000-$FFFF followed by the character ROM.
 *
 *   program.h  loading and saving .prg files
 */
#pragma once

#include "bench/bench.h"
#include "board/cbm8296/board.h"
#include "machine/cbm8296/cbm8296.h"

const Cbm8296 *rb_bench_get_cbm8296(RbBench *self);

/* Says which key the person has down, or 0 for none. Said before rb_bench_press_key(), it keeps
 * that key down until this is next called, so that it repeats and a game can see it. */
void rb_bench_hold_key(RbBench *self, uint8_t key);

/* Reads "JU1", or a line in any such spelling as "RAMON", "/RAM ON" or "no-rom". -1 if neither. */
int rb_cbm8296_find_switch(const char *name);
