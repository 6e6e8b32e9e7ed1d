/* What the text formats share: lines, hexadecimal fields, and bytes placed at addresses. */
#pragma once

#include "image/formats/reading.h"

enum {
    RB_RECORD_MAX_SIZE = 260, /* The longest line of Intel HEX, in bytes. */
    RB_RECORD_WRITTEN_SIZE = 16,
};

typedef struct {
    guint line;          /* The one being read, counting from 1. */
    gboolean may_repeat; /* An address may be given again with the same value. */
    gboolean unfinished; /* The format has an end record, and it has not come yet. */
    GArray *runs;
    GByteArray *bytes;
} RbRecords;

/* Gets a line without the space around it. `state` is the format's own. */
typedef gboolean (*RbRecordFunc)(RbRecords *records, const char *line, gpointer state,
                                 GError **error);

/* Whether the input is text with a line that `is_record` accepts. It gets the rest of the text. */
gboolean rb_records_detect(const RbInput *input, gboolean (*is_record)(const char *line));

/* Calls `func` for each line that is not blank, then adds what it placed as one dump. */
gboolean rb_records_read(RbReading *reading, const RbInput *input, RbRecordFunc func,
                         gpointer state, GError **error);

gboolean rb_records_place(RbRecords *records, guint64 address, const guint8 *data, size_t size,
                          GError **error);

/* Fails with the number of the current line before the cause. */
gboolean rb_records_fail(const RbRecords *records, GError **error, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Decodes a record's digits. Its first byte must be its size less `overhead`, and its last a
 * checksum that brings the sum of all to `total`. Returns the size, or 0 on failure. */
size_t rb_records_decode(const RbRecords *records, const char *digits, size_t overhead,
                         guint8 total, guint8 record[RB_RECORD_MAX_SIZE], GError **error);

/* For a line that is no record: a title or a prompt passes, the remains of a record do not. */
gboolean rb_records_check_stray(const RbRecords *records, const char *line, GError **error);

/* Appends the digits of `head`, `data` and such a checksum, and ends the line. */
void rb_records_encode(GString *text, const guint8 *head, size_t head_size, const guint8 *data,
                       size_t size, guint8 total);

size_t rb_count_hex_digits(const char *text);
