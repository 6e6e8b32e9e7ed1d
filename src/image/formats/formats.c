#include "image/formats/formats.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/formats/records.h"
#include "image/text.h"
#include "image/zip.h"

static gboolean detect_archive(const RbInput *input)
{
    return rb_zip_detect(input->content);
}

static gboolean read_member(const char *path, GBytes *content, gpointer data, GError **error)
{
    RbReading *reading = data;
    GError *cause = NULL;

    return rb_reading_spend(reading, g_bytes_get_size(content), error) &&
           (rb_reading_add_file(reading, path, content, NULL, &cause) ||
            rb_reading_pass_over(reading, path, cause, error));
}

static gboolean read_archive(RbReading *reading, const RbInput *input, GError **error)
{
    if (reading->depth == RB_IMAGE_MAX_ARCHIVE_DEPTH) {
        return rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                             _("Its archives are nested too deeply; the limit is %d"),
                             RB_IMAGE_MAX_ARCHIVE_DEPTH);
    }
    reading->depth++;
    const gboolean ok = rb_zip_foreach(input->content, read_member, reading, error);
    reading->depth--;
    return ok;
}

/* The surer a format's marks, the earlier it comes. */
static const struct {
    RbFormat format;
    gboolean (*detect)(const RbInput *input);
    gboolean (*read)(RbReading *reading, const RbInput *input, GError **error);
} formats[] = {
    {RB_FORMAT_ZIP, detect_archive, read_archive},
    {RB_FORMAT_APPLESINGLE, rb_applesingle_detect, rb_applesingle_read},
    {RB_FORMAT_P00, rb_p00_detect, rb_p00_read},
    {RB_FORMAT_AMSDOS_DISK, rb_amsdos_disk_detect, rb_amsdos_disk_read},
    {RB_FORMAT_AMSDOS, rb_amsdos_detect, rb_amsdos_read},
    {RB_FORMAT_PRODOS_DISK, rb_prodos_disk_detect, rb_prodos_disk_read},
    {RB_FORMAT_DOS_DISK, rb_dos_disk_detect, rb_dos_disk_read},
    {RB_FORMAT_IHEX, rb_ihex_detect, rb_ihex_read},
    {RB_FORMAT_SREC, rb_srec_detect, rb_srec_read},
    {RB_FORMAT_MONITOR, rb_monitor_text_detect, rb_monitor_text_read},
    {RB_FORMAT_PRG, rb_prg_detect, rb_prg_read},
    {RB_FORMAT_DOS_BINARY, rb_dos_binary_detect, rb_dos_binary_read},
    {RB_FORMAT_RAW, NULL, rb_raw_read},
};

/* Drops the extension, or the ProDOS type and address of a name such as FILTER#06c800. */
static char *split_name(const char *path, gint64 *address)
{
    char *name = g_filename_display_basename(path);
    char *mark = strrchr(name, '#');
    char *dot = strrchr(name, '.');

    *address = RB_ADDRESS_UNKNOWN;
    if (mark && mark != name && rb_count_hex_digits(mark + 1) == 6) {
        if (g_str_has_prefix(mark, "#06"))
            *address = g_ascii_strtoll(mark + 3, NULL, 16);
        *mark = '\0';
    } else if (dot && dot != name) {
        *dot = '\0';
    }
    return name;
}

/* Text that came over a serial line or from paper tape may have zeros before it and within it.
 * Taking it for a raw dump would hide that it is text, and that it may be damaged. */
static char *decode_around_zeros(const guint8 *data, size_t size)
{
    g_autofree guint8 *copy = g_memdup2(data, size);

    for (size_t i = 0; i < size; i++) {
        if (copy[i] == 0)
            copy[i] = i == 0 || copy[i - 1] == '\n' || copy[i - 1] == '\r' ? '\n' : '?';
        else if (!g_ascii_isprint(copy[i]) && !g_ascii_isspace(copy[i]))
            return NULL;
    }

    g_autoptr(GBytes) bytes = g_bytes_new_static(copy, size);
    return rb_text_decode(bytes);
}

/* Any bytes decode to something, but in machine code most are not printable ASCII. */
static gboolean is_mostly_printable(const char *text)
{
    size_t characters = 0;
    size_t printable = 0;

    for (; *text; text = g_utf8_next_char(text)) {
        characters++;
        printable += g_ascii_isprint(*text) || g_ascii_isspace(*text);
    }
    return printable * 4 >= characters * 3;
}

/* A web page adds no-break spaces to what is copied from it, and a terminal adds colour codes. */
static char *remove_styling(const char *text)
{
    GString *plain = g_string_sized_new(strlen(text));

    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar c = g_utf8_get_char(text);
        const size_t code = c == '\033' && text[1] == '[' ? 2 + strspn(text + 2, "0123456789;") : 0;

        if (code > 0 && g_ascii_isalpha(text[code]))
            text += code;
        else if (c < 0x80)
            g_string_append_c(plain, *text);
        else
            g_string_append_unichar(plain, g_unichar_isspace(c) ? ' ' : c);
    }
    return g_string_free(plain, FALSE);
}

static char *decode_text(GBytes *content)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(content, &size);

    if (size > RB_IMAGE_MAX_TEXT_SIZE)
        return NULL;

    g_autofree char *text = rb_text_decode(content);
    if (!text)
        text = decode_around_zeros(data, size);
    return text && is_mostly_printable(text) ? remove_styling(text) : NULL;
}

gboolean rb_reading_add_file(RbReading *reading, const char *path, GBytes *content,
                             RbFormat *format, GError **error)
{
    RbInput input = {
        .content = content, .board = reading->board, .chip_size = reading->chip_size, .path = path};
    g_autofree char *name = split_name(path, &input.address);
    g_autofree char *text = decode_text(content);
    size_t i = 0;

    input.data = g_bytes_get_data(content, &input.size);
    input.name = name;
    input.text = text;
    while (formats[i].detect && !formats[i].detect(&input))
        i++;
    if (format)
        *format = formats[i].format;
    return formats[i].read(reading, &input, error);
}
