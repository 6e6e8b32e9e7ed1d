/* Cutting a dump into chips. Private to the reader. */
#pragma once

#include "image/reader.h"

/* An empty array of RbBank. */
GPtrArray *rb_banks_new(void);

/* Appends a bank for each `chip_size` bytes, padding the last with $FF. */
gboolean rb_banks_add_dump(GPtrArray *banks, size_t chip_size, const char *name, GBytes *dump,
                           gint64 address, GError **error);

/* The value for RbImage.choice. */
int rb_banks_choose(const GPtrArray *banks);

/* A file's name without its folder, its extension or a "#06c800" suffix, in UTF-8. */
char *rb_banks_name_from_path(const char *path);
