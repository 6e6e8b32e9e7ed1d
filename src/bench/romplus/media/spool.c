#include "bench/romplus/media/spool.h"

#include <string.h>

void rb_spool_init(RbSpool *spool, guint item_size)
{
    *spool = (RbSpool){g_byte_array_new(), item_size};
}

void rb_spool_free(RbSpool *spool)
{
    g_byte_array_unref(spool->items);
}

void rb_spool_restart(RbSpool *spool, uint64_t count)
{
    g_byte_array_set_size(spool->items, 0);
    spool->first = count;
}

void rb_spool_put(RbSpool *spool, uint64_t index, const void *item)
{
    GByteArray *items = spool->items;
    const guint capacity = RB_SPOOL_LIMIT / spool->item_size;

    if (index < spool->first || index - spool->first > items->len / spool->item_size)
        rb_spool_restart(spool, index);

    const size_t offset = (size_t)(index - spool->first) * spool->item_size;

    if (index < spool->saved && offset < items->len &&
        memcmp(items->data + offset, item, spool->item_size) != 0)
        spool->saved = 0;
    /* What lies beyond stays: this may be a replay, which can skip forward again. */
    if (offset < items->len)
        memcpy(items->data + offset, item, spool->item_size);
    else
        g_byte_array_append(items, item, spool->item_size);
    if (items->len >= RB_SPOOL_LIMIT) {
        g_byte_array_remove_range(items, 0, RB_SPOOL_LIMIT / 2);
        spool->first += capacity / 2;
    }
}

size_t rb_spool_get_size(const RbSpool *spool, uint64_t count)
{
    if (count <= spool->first)
        return 0;
    return (size_t)MIN(count - spool->first, spool->items->len / spool->item_size) *
           spool->item_size;
}

gboolean rb_spool_is_unsaved(const RbSpool *spool, uint64_t count)
{
    return rb_spool_get_size(spool, count) > 0 && count != spool->saved;
}
