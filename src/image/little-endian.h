/* Numbers that are stored with their lowest byte first, as all the processors here store them. */
#pragma once

#include <glib.h>

static inline guint32 rb_little_endian(const guint8 *data, size_t size)
{
    guint32 value = 0;

    while (size-- > 0)
        value = value << 8 | data[size];
    return value;
}

static inline void rb_put_little_endian(guint8 *data, size_t size, guint64 value)
{
    for (size_t i = 0; i < size; i++)
        data[i] = (guint8)(value >> 8 * i);
}

static inline guint16 rb_get_word(const guint8 *data)
{
    return (guint16)rb_little_endian(data, sizeof(guint16));
}

static inline void rb_put_word(guint8 *data, guint64 word)
{
    rb_put_little_endian(data, sizeof(guint16), word);
}
