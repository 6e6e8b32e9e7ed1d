/* Saving the machine to a file, and continuing from one.
 *
 * A state holds the ROMs, the chips and the disks too, so it needs no other file. The tape and the
 * printer's paper are no part of it, and stay as they are. */
#pragma once

#include "bench/bench.h"

#define RB_STATE_EXTENSION ".rbstate"

gboolean rb_bench_save_state(RbBench *self, const char *path, GError **error);

/* Whether the file could be restored on that board. */
gboolean rb_saved_state_check(const RbBoard *board, const char *path, GError **error);

/* Saves the disks in the drives first, and changes nothing else if it fails. A disk of the state
 * has no file, unless it is the same as the one that was in its drive. The history starts afresh.
 */
gboolean rb_bench_restore_state(RbBench *self, const char *path, GError **error);
