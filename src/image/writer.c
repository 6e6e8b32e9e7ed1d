#include "image/writer.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/amsdos.h"
#include "image/formats/formats.h"
#include "image/prg.h"

static const struct {
    const char *name;
    const char *extension;
    void (*write)(GString *text, const guint8 *data, size_t size);
} formats[] = {
    [RB_FORMAT_RAW] = {"raw", ".bin", NULL},
    [RB_FORMAT_IHEX] = {"ihex", ".hex", rb_ihex_write},
    [RB_FORMAT_SREC] = {"srec", ".s19", rb_srec_write},
    [RB_FORMAT_PRG] = {"prg", ".prg", NULL},
    [RB_FORMAT_AMSDOS] = {"amsdos", ".rom", NULL},
};

const RbFormat *rb_output_list_formats(const RbBoard *board, guint *count)
{
    static const RbFormat with_prg[] = {RB_FORMAT_RAW, RB_FORMAT_IHEX, RB_FORMAT_SREC,
                                        RB_FORMAT_PRG};
    static const RbFormat with_amsdos[] = {RB_FORMAT_RAW, RB_FORMAT_IHEX, RB_FORMAT_SREC,
                                           RB_FORMAT_AMSDOS};

    /* A board with no form of its own has only the first three. */
    *count = board->takes_prg || board->takes_amsdos ? G_N_ELEMENTS(with_prg)
                                                     : G_N_ELEMENTS(with_prg) - 1;
    return board->takes_amsdos ? with_amsdos : with_prg;
}

gboolean rb_format_is_for_device(RbFormat format)
{
    return format != RB_FORMAT_PRG && format != RB_FORMAT_AMSDOS;
}

static gboolean parse_format(const RbBoard *board, const char *name, RbFormat *format,
                             GError **error)
{
    guint count = 0;
    const RbFormat *list = rb_output_list_formats(board, &count);
    g_autoptr(GString) known = g_string_new(NULL);

    for (guint i = 0; i < count; i++) {
        if (g_ascii_strcasecmp(name, formats[list[i]].name) == 0) {
            *format = list[i];
            return TRUE;
        }
        if (i + 1 < count)
            g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", formats[list[i]].name);
    }
    /* Translators: the last two are a list such as "raw, ihex" and one more, such as "srec". */
    return rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT, _("There is no format “%s”; use %s or %s"),
                         name, known->str, formats[list[count - 1]].name);
}

static gboolean parse_device(const RbBoard *board, const char *name, const RbDevice **found,
                             GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    /* A 27C64 is a 2764 in CMOS. */
    g_autofree char *plain = g_ascii_strncasecmp(name, "27C", 3) == 0
                                 ? g_strconcat("27", name + 3, NULL)
                                 : g_strdup(name);

    for (const RbDevice *device = board->devices; device->name; device++) {
        if (g_ascii_strcasecmp(plain, device->name) == 0 ||
            g_ascii_strcasecmp(name, device->name) == 0) {
            *found = device;
            return TRUE;
        }
        g_string_append_printf(known, "%s%s", known->len > 0 ? ", " : "", device->name);
    }
    return rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT, _("There is no device “%s”; use one of %s"),
                         name, known->str);
}

gboolean rb_output_parse(const RbBoard *board, const char *format, const char *device,
                         RbOutput *output, GError **error)
{
    *output = (RbOutput){RB_FORMAT_RAW, NULL};
    if (format && !parse_format(board, format, &output->format, error))
        return FALSE;
    if (device && !rb_format_is_for_device(output->format)) {
        return rb_image_fail(
            error, RB_IMAGE_ERROR_OUTPUT,
            output->format == RB_FORMAT_PRG
                ? _("A .prg file is for the computer to load, so it has no EPROM type")
                : _("An AMSDOS file is for the computer to load, so it has no EPROM type"));
    }
    return !device || parse_device(board, device, &output->device, error);
}

const char *rb_output_get_format_name(const RbOutput *output)
{
    return formats[output->format].name;
}

const char *rb_output_get_extension(const RbOutput *output)
{
    return formats[output->format].extension;
}

const char *rb_output_get_caution(const RbOutput *output)
{
    return output->device && output->device->caution ? _(output->device->caution) : NULL;
}

gboolean rb_output_holds_board(const RbOutput *output)
{
    return output->device && output->device->holds_board;
}

GBytes *rb_output_fill(const RbOutput *output, GBytes *chip, GError **error)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(chip, &size);

    if (!output->device || rb_output_holds_board(output))
        return g_bytes_ref(chip);
    if (output->device->size < size) {
        if (rb_bytes_are_all(data + output->device->size, size - output->device->size, 0xFF))
            return g_bytes_new_from_bytes(chip, 0, output->device->size);
        rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT, _("A %s holds %zuK, but the chip is %zuK"),
                      output->device->name, output->device->size >> 10, size >> 10);
        return NULL;
    }

    GByteArray *content = g_byte_array_new();
    while (content->len < output->device->size)
        g_byte_array_append(content, data, (guint)size);
    return g_byte_array_free_to_bytes(content);
}

GBytes *rb_output_fill_board(const RbOutput *output, const RbBoard *board,
                             const guint8 *const chips[RB_MOST_SOCKETS + 1], GError **error)
{
    const RbDevice *device = output->device;
    const int last = (int)(device->size / board->chip_size) - 1;
    g_autofree guint8 *content = memset(g_malloc(device->size), 0xFF, device->size);

    for (int socket = 1; socket <= board->socket_count; socket++) {
        if (!chips[socket])
            continue;
        if (socket > last) {
            rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                          _("A %s ends at socket %d, so it has no place for socket %d"),
                          device->name, last, socket);
            return NULL;
        }
        memcpy(content + socket * board->chip_size, chips[socket], board->chip_size);
    }
    return g_bytes_new_take(g_steal_pointer(&content), device->size);
}

GBytes *rb_output_encode(const RbOutput *output, GBytes *content, uint16_t address,
                         const char *path)
{
    if (output->format == RB_FORMAT_AMSDOS)
        return rb_amsdos_write(content, address, path);
    if (output->format == RB_FORMAT_PRG)
        return rb_prg_write(content, address);
    if (!formats[output->format].write)
        return g_bytes_ref(content);

    GString *text = g_string_new(NULL);
    formats[output->format].write(text, g_bytes_get_data(content, NULL), g_bytes_get_size(content));
    return g_string_free_to_bytes(text);
}
