/* The cassette recorder. It plays while a program listens, and always records. The bench emits
 * "media-changed" when a tape goes in or out or the recording is erased. */
#pragma once

#include "bench/bench.h"

typedef struct {
    const char *path; /* NULL with no tape in. It lasts as long as the bench. */
    double played;    /* From 0 to 1. */
    gboolean recorded;
    gboolean playing, recording; /* At this moment. */
} RbTapeStatus;

RbTapeStatus rb_bench_get_tape(RbBench *self);

/* Puts in a WAV file, at its start. */
gboolean rb_bench_insert_tape(RbBench *self, const char *path, GError **error);
void rb_bench_rewind_tape(RbBench *self);
void rb_bench_eject_tape(RbBench *self);

/* Writes what the machine has recorded up to its present moment as a WAV file. */
gboolean rb_bench_save_recording(RbBench *self, const char *path, GError **error);
void rb_bench_erase_recording(RbBench *self);
