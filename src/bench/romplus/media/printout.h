/* What the printer has printed, up to the machine's present moment. */
#pragma once

#include "bench/bench.h"

/* As plain text with line feeds. Of the other control characters only tab and form feed are kept.
 */
char *rb_bench_get_printout(RbBench *self);
/* In bytes as they were sent: a cheap way to see that there is more. */
size_t rb_bench_get_printout_size(RbBench *self);
gboolean rb_bench_save_printout(RbBench *self, const char *path, GError **error);
/* Emits "media-changed". */
void rb_bench_clear_printout(RbBench *self);
