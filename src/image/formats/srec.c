/* Motorola S-records. A line is "S" and a type digit, then length, address, data and checksum. */
#include <glib/gi18n.h>

#include "image/formats/formats.h"
#include "image/formats/records.h"

enum {
    OVERHEAD = 1, /* The length counts everything after itself. */
    CHECKSUM_TOTAL = 0xFF,
    SHORTEST_DIGITS = 8,
};

typedef enum {
    ROLE_NONE,
    ROLE_HEADER,
    ROLE_DATA,
    ROLE_COUNT, /* Its address is the number of data records so far. */
    ROLE_END,
} Role;

static const struct {
    Role role;
    size_t address_size;
} types[10] = {
    [0] = {ROLE_HEADER, 2}, [1] = {ROLE_DATA, 2},  [2] = {ROLE_DATA, 3},
    [3] = {ROLE_DATA, 4},   [5] = {ROLE_COUNT, 2}, [6] = {ROLE_COUNT, 3},
    [7] = {ROLE_END, 4},    [8] = {ROLE_END, 3},   [9] = {ROLE_END, 2},
};

static gboolean has_type(const char *line)
{
    return g_ascii_toupper(line[0]) == 'S' && g_ascii_isdigit(line[1]);
}

static gboolean is_record(const char *line)
{
    return has_type(line) && rb_count_hex_digits(line + 2) >= SHORTEST_DIGITS;
}

gboolean rb_srec_detect(const RbInput *input)
{
    return rb_records_detect(input, is_record);
}

static gboolean read_line(RbRecords *records, const char *line, gpointer state, GError **error)
{
    guint32 *count = state;
    guint8 record[RB_RECORD_MAX_SIZE];

    if (!has_type(line))
        return rb_records_check_stray(records, line, error);

    const Role role = types[line[1] - '0'].role;
    const size_t address_size = types[line[1] - '0'].address_size;
    const size_t size =
        rb_records_decode(records, line + 2, OVERHEAD, CHECKSUM_TOTAL, record, error);
    if (size == 0)
        return FALSE;
    if (size < address_size + 2)
        return rb_records_fail(records, error, _("The record is too short to hold its address"));

    const guint32 address = rb_big_endian(record + 1, address_size);
    switch (role) {
    case ROLE_HEADER:
        /* Tools that leave out the end record leave out the header too. */
        records->unfinished = TRUE;
        *count = 0;
        return TRUE;
    case ROLE_DATA:
        (*count)++;
        return rb_records_place(records, address, record + 1 + address_size,
                                size - address_size - 2, error);
    case ROLE_COUNT:
        records->unfinished = FALSE;
        return address == *count ||
               rb_records_fail(records, error,
                               _("The count of records is %u, but the file has %u before it"),
                               address, *count);
    case ROLE_END:
        records->unfinished = FALSE;
        *count = 0;
        return TRUE;
    default:
        return rb_records_fail(records, error, _("There is no record type S%c"), line[1]);
    }
}

gboolean rb_srec_read(RbReading *reading, const RbInput *input, GError **error)
{
    guint32 count = 0;

    return rb_records_read(reading, input, read_line, &count, error);
}

static void write_record(GString *text, int type, size_t address, const guint8 *data, size_t size)
{
    const size_t address_size = types[type].address_size;
    guint8 head[1 + sizeof(guint32)] = {(guint8)(address_size + size + 1)};

    for (size_t i = 0; i < address_size; i++)
        head[address_size - i] = (guint8)(address >> 8 * i);
    g_string_append_printf(text, "S%d", type);
    rb_records_encode(text, head, 1 + address_size, data, size, CHECKSUM_TOTAL);
}

void rb_srec_write(GString *text, const guint8 *data, size_t size)
{
    const gboolean wide = size > G_MAXUINT16 + 1;
    size_t count = 0;

    write_record(text, 0, 0, NULL, 0);
    for (size_t at = 0; at < size; at += RB_RECORD_WRITTEN_SIZE, count++)
        write_record(text, wide ? 2 : 1, at, data + at, MIN(RB_RECORD_WRITTEN_SIZE, size - at));
    write_record(text, 5, count, NULL, 0);
    write_record(text, wide ? 8 : 9, 0, NULL, 0);
}
