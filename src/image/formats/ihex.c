/* Intel HEX. A line is ":", then length, address (2 bytes), type, data and checksum. */
#include <glib/gi18n.h>

#include "image/formats/formats.h"
#include "image/formats/records.h"

enum {
    HEAD_SIZE = 4,
    OVERHEAD = HEAD_SIZE + 1,
    CHECKSUM_TOTAL = 0x00,
};

typedef enum {
    TYPE_DATA,
    TYPE_END,
    TYPE_SEGMENT,
    TYPE_START_SEGMENT,
    TYPE_UPPER_ADDRESS,
    TYPE_START_ADDRESS,
} RecordType;

static gboolean is_record(const char *line)
{
    return line[0] == ':' && rb_count_hex_digits(line + 1) >= 2 * HEAD_SIZE;
}

gboolean rb_ihex_detect(const RbInput *input)
{
    return rb_records_detect(input, is_record);
}

static gboolean read_line(RbRecords *records, const char *line, gpointer state, GError **error)
{
    guint64 *base = state;
    guint8 record[RB_RECORD_MAX_SIZE];

    if (line[0] != ':' || line[1] == '\0')
        return rb_records_check_stray(records, line, error);
    if (!rb_records_decode(records, line + 1, OVERHEAD, CHECKSUM_TOTAL, record, error))
        return FALSE;

    const guint8 size = record[0];
    const guint8 type = record[3];
    const guint8 *data = record + HEAD_SIZE;

    /* CP/M's assemblers end a file with an empty data record. */
    records->unfinished = type != TYPE_END && !(type == TYPE_DATA && size == 0);
    switch (type) {
    case TYPE_DATA:
        return rb_records_place(records, *base + rb_big_endian(record + 1, 2), data, size, error);
    case TYPE_SEGMENT:
    case TYPE_UPPER_ADDRESS:
        if (size != 2)
            return rb_records_fail(records, error, _("An address record must hold two bytes"));
        *base = (guint64)rb_big_endian(data, 2) << (type == TYPE_SEGMENT ? 4 : 16);
        return TRUE;
    case TYPE_END:
        *base = 0;
        return TRUE;
    case TYPE_START_SEGMENT:
    case TYPE_START_ADDRESS:
        return TRUE;
    default:
        return rb_records_fail(records, error, _("Intel HEX has no record type %02X"), type);
    }
}

gboolean rb_ihex_read(RbReading *reading, const RbInput *input, GError **error)
{
    guint64 base = 0;

    return rb_records_read(reading, input, read_line, &base, error);
}

static void write_record(GString *text, RecordType type, size_t address, const guint8 *data,
                         size_t size)
{
    const guint8 head[] = {(guint8)size, (guint8)(address >> 8), (guint8)address, (guint8)type};

    g_string_append_c(text, ':');
    rb_records_encode(text, head, sizeof head, data, size, CHECKSUM_TOTAL);
}

void rb_ihex_write(GString *text, const guint8 *data, size_t size)
{
    for (size_t at = 0; at < size; at += RB_RECORD_WRITTEN_SIZE) {
        const guint8 upper[] = {(guint8)(at >> 24), (guint8)(at >> 16)};

        if (at > 0 && (guint16)at == 0)
            write_record(text, TYPE_UPPER_ADDRESS, 0, upper, sizeof upper);
        write_record(text, TYPE_DATA, at, data + at, MIN(RB_RECORD_WRITTEN_SIZE, size - at));
    }
    write_record(text, TYPE_END, 0, NULL, 0);
}
