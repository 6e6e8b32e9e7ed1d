#include "image/text.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/file.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT = 0xFFFD,
    END_OF_FILE = 0x1A,
    APPLE_RETURN = 0x8D,
};

typedef struct {
    size_t width; /* Of a code unit, in bytes. */
    gboolean big_endian;
} Units;

static gunichar read_unit(const guint8 *data, Units units)
{
    gunichar unit = 0;

    for (size_t i = 0; i < units.width; i++)
        unit = unit << 8 | data[units.big_endian ? i : units.width - 1 - i];
    return unit;
}

/* Without a mark, UTF-16 shows by most of its units being ASCII. */
static gboolean is_mostly_ascii(const guint8 *data, size_t size, Units units)
{
    const size_t count = MIN(size / units.width, 4096);
    size_t ascii = 0;

    for (size_t i = 0; i < count; i++) {
        const gunichar unit = read_unit(data + i * units.width, units);

        ascii += unit > 0 && unit < 0x80;
    }
    return count >= 2 && ascii > count / 2;
}

static Units detect_units(const guint8 *data, size_t size)
{
    static const Units wide[] = {{4, FALSE}, {4, TRUE}, {2, FALSE}, {2, TRUE}};

    for (size_t i = 0; i < G_N_ELEMENTS(wide); i++) {
        if (size >= wide[i].width && read_unit(data, wide[i]) == BYTE_ORDER_MARK)
            return wide[i];
    }
    for (size_t i = 0; i < G_N_ELEMENTS(wide); i++) {
        if (wide[i].width == 2 && is_mostly_ascii(data, size, wide[i]))
            return wide[i];
    }
    return (Units){1, FALSE};
}

static void append_wide(GString *text, const guint8 *data, size_t size, Units units)
{
    for (size_t at = 0; at + units.width <= size; at += units.width) {
        gunichar c = read_unit(data + at, units);

        if (units.width == 2 && (c & 0xFC00) == 0xD800 && at + 4 <= size) {
            const gunichar low = read_unit(data + at + 2, units);

            if ((low & 0xFC00) == 0xDC00) {
                c = 0x10000 + ((c & 0x3FF) << 10) + (low & 0x3FF);
                at += 2;
            }
        }
        g_string_append_unichar(text, g_unichar_validate(c) ? c : REPLACEMENT);
    }
}

static gboolean is_apple_text(const guint8 *data, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (data[i] < 0x80)
            return FALSE;
    }
    return memchr(data, APPLE_RETURN, size) != NULL;
}

static gunichar from_windows_1252(guint8 byte)
{
    static const gunichar2 differences[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };

    return byte >= 0x80 && byte < 0xA0 ? differences[byte - 0x80] : byte;
}

/* The length of the UTF-8 character at `data`, or 0 if there is none. */
static size_t utf8_length(const guint8 *data, size_t size)
{
    const gunichar c = g_utf8_get_char_validated((const char *)data, (gssize)size);

    return g_unichar_validate(c) ? (size_t)g_utf8_skip[data[0]] : 0;
}

/* Legacy bytes seldom form UTF-8 by chance, so the majority tells which of the two has strayed. */
static gboolean is_mostly_utf8(const guint8 *data, size_t size)
{
    size_t characters = 0, strays = 0;

    for (size_t i = 0; i < size;) {
        const size_t length = utf8_length(data + i, size - i);

        characters += length > 1;
        strays += length == 0;
        i += MAX(length, 1);
    }
    return characters > strays;
}

static void append_narrow(GString *text, const guint8 *data, size_t size)
{
    if (g_utf8_validate_len((const char *)data, size, NULL)) {
        g_string_append_len(text, (const char *)data, (gssize)size);
        return;
    }
    /* An editor may have added a mark and left the legacy bytes as they were. */
    if (size >= 3 && memcmp(data, "\xEF\xBB\xBF", 3) == 0) {
        data += 3;
        size -= 3;
    }

    const gboolean apple = is_apple_text(data, size);
    const gboolean utf8 = !apple && is_mostly_utf8(data, size);

    for (size_t i = 0; i < size;) {
        const size_t length = utf8 ? utf8_length(data + i, size - i) : 0;

        if (length > 0)
            g_string_append_len(text, (const char *)data + i, (gssize)length);
        else
            g_string_append_unichar(text, apple ? data[i] & 0x7FU : from_windows_1252(data[i]));
        i += MAX(length, 1);
    }
}

/* Also drops every byte-order mark, since joining files leaves them in the middle. */
static void normalise_lines(char *text)
{
    char *to = text;

    for (const char *from = text; *from;) {
        if (*from == '\r') {
            from += strncmp(from, "\r\r\n", 3) == 0 ? 3 : 1 + (from[1] == '\n');
            *to++ = '\n';
        } else if (*from == '\xEF' && strncmp(from, "\xEF\xBB\xBF", 3) == 0) {
            from += 3;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
}

static size_t size_without_padding(const guint8 *data, size_t size, Units units)
{
    size -= size % units.width;
    while (size > 0) {
        const gunichar last = read_unit(data + size - units.width, units);

        if (last != 0 && last != END_OF_FILE)
            break;
        size -= units.width;
    }
    return size;
}

char *rb_text_decode(GBytes *bytes)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    const Units units = detect_units(data, size);

    size = size_without_padding(data, size, units);
    if (size == 0)
        return g_strdup("");
    for (size_t at = 0; at < size; at += units.width) {
        if (read_unit(data + at, units) == 0)
            return NULL;
    }

    GString *text = g_string_sized_new(size);
    if (units.width == 1)
        append_narrow(text, data, size);
    else
        append_wide(text, data, size, units);
    normalise_lines(text->str);
    return g_string_free(text, FALSE);
}

char *rb_text_read(const char *path, size_t limit, GError **error)
{
    g_autoptr(GBytes) bytes = rb_file_read(path, limit, error);
    char *text = bytes ? rb_text_decode(bytes) : NULL;

    if (bytes && !text) {
        rb_file_set_read_error(error, RB_FILE_ERROR, RB_FILE_ERROR_UNREADABLE, path,
                               _("It is not a text file"));
    }
    return text;
}
