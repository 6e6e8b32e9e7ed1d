/* What the file formats share. Private to the reader.
 *
 * A format is a pair of functions: one says whether an input is its own, the other hands what the
 * input holds to rb_reading_add_dump(). Their errors give only the cause. */
#pragma once

#include "image/little-endian.h"
#include "image/reader.h"

/* One file: the one that was asked for, or a member of an archive. */
typedef struct {
    GBytes *content;
    const guint8 *data;
    size_t size;
    const RbBoard *board; /* Or NULL. */
    size_t chip_size;
    const char *path;
    const char *name; /* For its banks. */
    gint64 address;   /* From a name such as FILTER#06c800, or RB_ADDRESS_UNKNOWN. */
    const char *text; /* The content decoded, or NULL when it is binary. */
} RbInput;

/* What has been found so far, through every level of archive and disk. */
typedef struct {
    const RbBoard *board; /* Or NULL. */
    size_t chip_size;
    GPtrArray *banks;
    char *left_out; /* About the first damaged file inside an archive or a disk. */
    size_t unpacked_size;
    guint unpacked_files;
    guint depth; /* In archives. */
} RbReading;

/* Recognises a file's format and reads it. `format` may be NULL. */
gboolean rb_reading_add_file(RbReading *reading, const char *path, GBytes *content,
                             RbFormat *format, GError **error);

/* Appends a bank for each chip's worth of bytes, padding the last with $FF. Bytes whose address is
 * in a socket of its own start at their place in it. */
gboolean rb_reading_add_dump(RbReading *reading, const char *name, const guint8 *data, size_t size,
                             gint64 address, GError **error);

/* Counts one file inside an archive or a disk against the limits. */
gboolean rb_reading_spend(RbReading *reading, size_t size, GError **error);

/* Decides about such a file that could not be read, and takes `cause`. One that holds no chip is
 * passed over, a damaged one is noted, and one beyond a limit fails the whole. */
gboolean rb_reading_pass_over(RbReading *reading, const char *name, GError *cause, GError **error);

void rb_bank_free(gpointer data);
gboolean rb_bytes_are_all(const guint8 *data, size_t size, guint8 value);
/* Whether it is only what a programmer or a transfer adds at the end of a file. */
gboolean rb_bytes_are_padding(const guint8 *data, size_t size);

/* Whether those characters are at that offset. */
gboolean rb_input_has_mark(const RbInput *input, size_t offset, const char *mark);
/* Whether it is exactly as large as one of its board's devices. */
gboolean rb_input_fills_device(const RbInput *input);

/* Fails because the address is in none of the board's sockets. */
gboolean rb_reading_refuse_address(const RbReading *reading, gint64 address, GError **error);

static inline guint32 rb_big_endian(const guint8 *data, size_t size)
{
    guint32 value = 0;

    for (size_t i = 0; i < size; i++)
        value = value << 8 | data[i];
    return value;
}
