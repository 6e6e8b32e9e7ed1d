/* What only a bench of the Amstrad CPC offers. Its keys are the codes in machine/cpc/keyboard.h,
 * and its system ROM is the lower ROM followed by ROM 0. */
#pragma once

#include "bench/bench.h"
#include "board/cpc/board.h"
#include "machine/cpc/cpc.h"

const Cpc *rb_bench_get_cpc(RbBench *self);
/* Translated: what is read there, such as "ROM 3". */
char *rb_cpc_name_memory(CpcRegion region);

/* Says whether the person has a switch down; several may be. Shift, Control and the joystick follow
 * at once. Any other goes down with its rb_bench_press_key(), which comes next, and stays down so
 * that it repeats and a game can see it. */
void rb_bench_hold_cpc_switch(RbBench *self, uint8_t number, gboolean held);
/* The same for a code's switch. The key takes on a held Control, and a held Shift unless that would
 * change its character. */
void rb_bench_hold_cpc_key(RbBench *self, uint8_t code, gboolean held);
