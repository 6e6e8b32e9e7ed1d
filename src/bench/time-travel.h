/* Going back, by restoring a snapshot and replaying to the wanted moment. Each move emits "moved".
 * A moment includes the changes that were made from outside at it. */
#pragma once

#include "bench/bench.h"

/* The range of cycles that can be reached. The present is the end, except after going back. */
uint64_t rb_bench_get_history_start(RbBench *self);
uint64_t rb_bench_get_history_end(RbBench *self);
gboolean rb_bench_is_in_past(RbBench *self);
size_t rb_bench_get_history_memory(RbBench *self);

/* Goes to the first instruction at or after `cycle`, within that range. */
void rb_bench_seek(RbBench *self, uint64_t cycle);
/* Returns how many instructions it went back, which is fewer at the start of the history. */
uint64_t rb_bench_step_back(RbBench *self, uint64_t count);
/* Goes back to just before the last instruction that wrote there. Without one, it stays. */
gboolean rb_bench_back_to_write(RbBench *self, uint16_t address);
/* Goes to just before the instruction that was under way at `cycle`, if that is the one at
 * `address`. Otherwise that moment has left the history, and it stays. */
gboolean rb_bench_back_to_instruction(RbBench *self, uint16_t address, uint64_t cycle);
/* Makes the present the end, so that running on is live and not a replay. */
void rb_bench_forget_future(RbBench *self);
