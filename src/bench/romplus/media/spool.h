/* Output that follows a machine through time. The machine numbers each item and counts them, so
 * what it has put out is the items below its count, whether it has gone back, replays or diverges.
 */
#pragma once

#include <glib.h>
#include <stdint.h>

enum {
    RB_SPOOL_LIMIT = 4 << 20 /* Bytes. Beyond it, the older half is dropped. */
};

typedef struct {
    GByteArray *items;
    guint item_size;
    uint64_t first; /* The number of the first item kept. */
    uint64_t saved; /* The machine's count when its output was last written to a file. */
} RbSpool;

void rb_spool_init(RbSpool *spool, guint item_size);
void rb_spool_free(RbSpool *spool);
/* Forgets everything. `count` is the machine's. */
void rb_spool_restart(RbSpool *spool, uint64_t count);
void rb_spool_put(RbSpool *spool, uint64_t index, const void *item);
/* How many bytes at the start of `items` a machine with this count has put out. */
size_t rb_spool_get_size(const RbSpool *spool, uint64_t count);
gboolean rb_spool_is_unsaved(const RbSpool *spool, uint64_t count);
