#include "image/formats/records.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    SHORTEST_RECORD_DIGITS = 10,
    ZERO_PAGE_END = 0x0100,
    ROM_SPACE_START = 0x9000,
    ROM_SPACE_END = 0x10000,
};

typedef struct {
    guint64 address;
    guint size;
    guint line;
} Run;

size_t rb_count_hex_digits(const char *text)
{
    size_t count = 0;

    while (g_ascii_isxdigit(text[count]))
        count++;
    return count;
}

gboolean rb_records_detect(const RbInput *input, gboolean (*is_record)(const char *line))
{
    for (const char *line = input->text; line; line = strchr(line, '\n')) {
        line += strspn(line, " \t\n");
        if (is_record(line))
            return TRUE;
    }
    return FALSE;
}

gboolean rb_records_fail(const RbRecords *records, GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    /* Translators: %s is a sentence that says what is wrong with the line. */
    return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("Line %u: %s"), records->line, cause);
}

static gboolean refuse_span(GError **error)
{
    return rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                         _("Its addresses span too much for a ROM; the limit is %d MiB"),
                         RB_IMAGE_MAX_DUMP_SIZE >> 20);
}

gboolean rb_records_place(RbRecords *records, guint64 address, const guint8 *data, size_t size,
                          GError **error)
{
    const Run run = {address, (guint)size, records->line};

    if (records->bytes->len + size > RB_IMAGE_MAX_DUMP_SIZE)
        return refuse_span(error);
    if (size > 0) {
        g_array_append_val(records->runs, run);
        g_byte_array_append(records->bytes, data, run.size);
    }
    return TRUE;
}

static gboolean check_digits(const RbRecords *records, const char *digits, GError **error)
{
    const char *end = digits + rb_count_hex_digits(digits);
    const char *after = end + strspn(end, " \t");

    if (*after == '\0' || *after == ';')
        return TRUE;
    return rb_records_fail(records, error, _("“%.*s” is not a hexadecimal digit"),
                           (int)(g_utf8_next_char(end) - end), end);
}

static guint8 decode_byte(const char *digits)
{
    return (guint8)(g_ascii_xdigit_value(digits[0]) * 16 + g_ascii_xdigit_value(digits[1]));
}

size_t rb_records_decode(const RbRecords *records, const char *digits, size_t overhead,
                         guint8 total, guint8 record[RB_RECORD_MAX_SIZE], GError **error)
{
    const size_t count = rb_count_hex_digits(digits);
    const size_t size = overhead + (count >= 2 ? decode_byte(digits) : 0);
    guint8 checksum = total;

    if (!check_digits(records, digits, error))
        return 0;
    if (count != size * 2) {
        rb_records_fail(records, error, "%s",
                        count < size * 2 ? _("The record’s length runs past the end of the line")
                                         : _("The record is longer than its length says"));
        return 0;
    }

    for (size_t i = 0; i < size; i++)
        record[i] = decode_byte(digits + 2 * i);
    for (size_t i = 0; i + 1 < size; i++)
        checksum = (guint8)(checksum - record[i]);
    if (checksum != record[size - 1]) {
        rb_records_fail(records, error, _("The checksum is %02X but should be %02X"),
                        record[size - 1], checksum);
        return 0;
    }
    return size;
}

gboolean rb_records_check_stray(const RbRecords *records, const char *line, GError **error)
{
    const char *digits = line + strlen(line);

    while (digits > line && g_ascii_isxdigit(digits[-1]))
        digits--;
    /* A comment may be a record that was taken out, and a title may end in a long checksum. */
    if (strlen(digits) < SHORTEST_RECORD_DIGITS || strchr(";#/", *line) ||
        (digits > line && digits[-1] == ' '))
        return TRUE;
    return rb_records_fail(records, error, _("The start of the record is damaged"));
}

void rb_records_encode(GString *text, const guint8 *head, size_t head_size, const guint8 *data,
                       size_t size, guint8 total)
{
    guint8 checksum = total;

    for (size_t i = 0; i < head_size + size; i++) {
        const guint8 byte = i < head_size ? head[i] : data[i - head_size];

        g_string_append_printf(text, "%02X", byte);
        checksum = (guint8)(checksum - byte);
    }
    /* Every programmer takes CR LF; some old ones take nothing else. */
    g_string_append_printf(text, "%02X\r\n", checksum);
}

/* An address in ROM space, or just above 0, says where in the chip a byte belongs. Any other is
 * only where the image lay in memory, and the chip starts with its first byte. */
static guint64 find_start(guint64 low, guint64 high, const RbReading *reading)
{
    const size_t chip_size = reading->chip_size;
    const guint64 aligned = low - low % chip_size;
    /* No board has a chip that starts below ROM space. */
    const guint64 lowest = reading->board ? aligned : low;
    const gboolean in_place =
        low < ZERO_PAGE_END || (lowest >= ROM_SPACE_START && high <= ROM_SPACE_END);
    const gboolean same_banks = (high - 1 - aligned) / chip_size == (high - 1 - low) / chip_size;

    return in_place && same_banks ? aligned : low;
}

static gboolean copy_runs(const RbReading *reading, RbRecords *records, guint64 start, guint8 *dump,
                          size_t size, GError **error)
{
    const char hex_mark = reading->board ? reading->board->hex_mark : '$';
    g_autofree guint *given_on = g_new0(guint, size);
    const guint8 *byte = records->bytes->data;

    for (guint i = 0; i < records->runs->len; i++) {
        const Run *run = &g_array_index(records->runs, Run, i);

        records->line = run->line;
        for (guint64 at = run->address - start; at < run->address - start + run->size; at++) {
            if (given_on[at] && !(records->may_repeat && dump[at] == *byte)) {
                return rb_records_fail(records, error, _("It overlaps line %u at address %c%04X"),
                                       given_on[at], hex_mark, (guint)(start + at));
            }
            given_on[at] = run->line;
            dump[at] = *byte++;
        }
    }
    return TRUE;
}

static gboolean add_dump(RbReading *reading, const char *name, RbRecords *records, GError **error)
{
    guint64 low = G_MAXUINT64;
    guint64 high = 0;

    /* Whole chips are not what is left of a file that was cut short. */
    if (records->unfinished && (records->bytes->len % reading->chip_size != 0))
        return rb_records_fail(records, error, _("There is no end record; the file is cut short"));
    if (records->runs->len == 0)
        return rb_reading_add_dump(reading, name, NULL, 0, RB_ADDRESS_UNKNOWN, error);

    for (guint i = 0; i < records->runs->len; i++) {
        const Run *run = &g_array_index(records->runs, Run, i);

        low = MIN(low, run->address);
        high = MAX(high, run->address + run->size);
    }
    const guint64 start = find_start(low, high, reading);
    if (high - start > RB_IMAGE_MAX_DUMP_SIZE)
        return refuse_span(error);

    const size_t size = (size_t)(high - start);
    g_autofree guint8 *dump = g_malloc(size);
    memset(dump, 0xFF, size);
    return copy_runs(reading, records, start, dump, size, error) &&
           rb_reading_add_dump(reading, name, dump, size, (gint64)start, error);
}

gboolean rb_records_read(RbReading *reading, const RbInput *input, RbRecordFunc func,
                         gpointer state, GError **error)
{
    g_autoptr(GArray) runs = g_array_new(FALSE, FALSE, sizeof(Run));
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autofree char *text = g_strdup(input->text);
    RbRecords records = {.runs = runs, .bytes = bytes};

    for (char *next = text; *next;) {
        char *line = next;

        next += strcspn(next, "\n");
        if (*next == '\n')
            *next++ = '\0';
        records.line++;
        if (*g_strstrip(line) && !func(&records, line, state, error))
            return FALSE;
    }
    return add_dump(reading, input->name, &records, error);
}
