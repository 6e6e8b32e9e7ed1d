/* The reasons why bytes cannot be moved or overwritten. */
#pragma once

#include "rom/romplus/flow.h"

/* Checks that nothing but vectors, jumps, calls and branches depends on where the bytes from the
 * end of the table to `end` are. The code among them begins at `start`; the rest is padding. */
gboolean rb_relocation_check(const RbFlow *flow, unsigned start, unsigned end, GError **error);

/* Sets RB_ROM_ERROR_UNSAFE with the reason, and returns FALSE. */
gboolean rb_relocation_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
