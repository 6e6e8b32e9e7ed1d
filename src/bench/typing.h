/* Keys on their way to the machine, whose keyboard holds only one. A key is 7-bit ASCII. */
#pragma once

#include "bench/bench.h"

/* A key that a person presses now. It arrives as soon as the last one was taken, and replaces one
 * that the program has left lying, as on the real keyboard. Ctrl-C also cancels queued text. */
void rb_bench_press_key(RbBench *self, uint8_t key);

/* Queues text of any length. Each key waits until the machine is ready for it, so none is lost. */
void rb_bench_queue_keys(RbBench *self, const uint8_t *keys, size_t count);
size_t rb_bench_count_queued_keys(RbBench *self);
void rb_bench_cancel_typing(RbBench *self);

/* Appends the keys for UTF-8 text: capitals, Return for each kind of line end, spaces for tabs, and
 * the nearest ASCII for typographic marks and accented letters. Returns how many characters have no
 * key and were left out. */
size_t rb_keys_append_text(GByteArray *keys, const char *text);
