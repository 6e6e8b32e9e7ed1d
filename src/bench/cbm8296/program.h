/* Programs as .prg files: the address at which to load, low byte first, and then the bytes. */
#pragma once

#include "bench/processor.h"

#define RB_PROGRAM_EXTENSION ".prg"

/* Writes the file through the bus at its own address, and says where that was. If it is a BASIC
 * program, BASIC's pointers and the lines' links follow, as after LOAD. A .p00 file works too. */
gboolean rb_bench_load_program(RbBench *self, const char *path, RbRange *loaded, GError **error);

/* Empty if there is none. */
RbRange rb_bench_find_basic_program(RbBench *self);
gboolean rb_bench_has_basic_program(RbBench *self);
/* Saves what the processor would read. The range is not empty. */
gboolean rb_bench_save_program(RbBench *self, RbRange range, const char *path, GError **error);
