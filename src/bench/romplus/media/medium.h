/* Everything that the machine writes and a user could lose, treated alike. */
#pragma once

#include "bench/bench.h"

/* A disk's number is its drive's. */
typedef enum {
    RB_MEDIUM_DISK_1,
    RB_MEDIUM_DISK_2,
    RB_MEDIUM_RECORDING,
    RB_MEDIUM_PRINTOUT,
    RB_MEDIA_COUNT,
} RbMedium;

/* Whether it holds something that is in no file. */
gboolean rb_bench_is_unsaved(RbBench *self, RbMedium medium);
gboolean rb_bench_save_medium_as(RbBench *self, RbMedium medium, const char *path, GError **error);
/* Ejects, erases or clears it. */
void rb_bench_discard_medium(RbBench *self, RbMedium medium);

/* A file name without a folder, in a format that can hold all of it. */
char *rb_bench_suggest_medium_name(RbBench *self, RbMedium medium);
/* Saves it in the user's data folder, for when nobody can be asked where. Returns the path. */
char *rb_bench_rescue_medium(RbBench *self, RbMedium medium, GError **error);
