/* The past of a deterministic machine: a snapshot a second, and each change made from outside.
 *
 * The state is any plain block of memory that counts its own cycles. Snapshots share the chunks
 * that did not change. The owner runs the machine no further than rb_history_get_deadline() and
 * then calls rb_history_catch_up(); that is all it takes both to record and to replay. */
#pragma once

#include <glib.h>
#include <stdint.h>

typedef struct RbHistory RbHistory;

/* `clock` points into `state`. The history starts at the present state. */
RbHistory *rb_history_new(void *state, size_t size, const uint64_t *clock,
                          uint64_t cycles_per_second);
void rb_history_free(RbHistory *history);
/* Forgets everything and starts again at the present state. */
void rb_history_restart(RbHistory *history);

/* The earliest and the latest cycle that can be reached. */
uint64_t rb_history_get_start(const RbHistory *history);
uint64_t rb_history_get_end(const RbHistory *history);
size_t rb_history_get_memory(const RbHistory *history);

uint64_t rb_history_get_deadline(const RbHistory *history);
void rb_history_catch_up(RbHistory *history);

/* Restores the last snapshot at or before `cycle`, or else the first, and returns its cycle. */
uint64_t rb_history_rewind(RbHistory *history, uint64_t cycle);
void rb_history_forget_future(RbHistory *history);

/* A change from outside replaces the future, unless it changes nothing. Either bracket any number
 * of changes, or have one small part of the state overwritten, which is quicker. */
void rb_history_begin_change(RbHistory *history);
void rb_history_end_change(RbHistory *history);
void rb_history_write(RbHistory *history, void *part, const void *value, size_t size);
