#include "image/checksum.h"

#include <zlib.h>

guint32 rb_checksum_crc32(GBytes *bytes)
{
    return (guint32)crc32_z(0, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

guint32 rb_checksum_sum(GBytes *bytes)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    guint32 sum = 0;

    for (size_t i = 0; i < size; i++)
        sum += data[i];
    return sum;
}
