/* Keys on their way to the machine, which takes one at a time. A key is the code that it gives
 * on that computer. */
#pragma once

#include "bench/bench.h"

/* A key that a person presses now. It arrives as soon as the last one was taken, and does not wait
 * for a program that ignores the keyboard. The key that stops a program also cancels queued text.
 */
void rb_bench_press_key(RbBench *self, uint8_t key);

/* Queues text of any length. Each key waits until the machine is ready for it, so none is lost. */
void rb_bench_queue_keys(RbBench *self, const uint8_t *keys, size_t count);
G_GNUC_PRINTF(2, 3) void rb_bench_queue_printf(RbBench *self, const char *format, ...);
size_t rb_bench_count_queued_keys(RbBench *self);
void rb_bench_cancel_typing(RbBench *self);

/* Appends the keys for UTF-8 text: plain letters, Return for each kind of line end, spaces for
 * tabs, and the nearest ASCII for typographic marks and accented letters. Returns how many
 * characters have no key and were left out. */
size_t rb_keys_append_text(GByteArray *keys, const RbBoard *board, const char *text);
