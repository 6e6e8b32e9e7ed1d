#include "image/writer.h"

#include <glib/gi18n.h>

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
};

const RbFormat *rb_output_list_formats(const RbBoard *board, guint *count)
{
    static const RbFormat list[] = {RB_FORMAT_RAW, RB_FORMAT_IHEX, RB_FORMAT_SREC, RB_FORMAT_PRG};

    *count = G_N_ELEMENTS(list) - !board->takes_prg;
    return list;
}

gboolean rb_format_is_for_device(RbFormat format)
{
    return format != RB_FORMAT_PRG;
}

static gboolean parse_format(const RbBoard *board, const char *name, RbFormat *format,
                             GError **error)
{
    guint count = 0;
    const RbFormat *list = rb_output_list_formats(board, &count);

    for (guint i = 0; i < count; i++) {
        if (g_ascii_strcasecmp(name, formats[list[i]].name) == 0) {
            *format = list[i];
            return TRUE;
        }
    }
    return rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                         board->takes_prg ? _("There is no format “%s”; use raw, ihex, srec or prg")
                                          : _("There is no format “%s”; use raw, ihex or srec"),
                         name);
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
        if (g_ascii_strcasecmp(plain, device->name) == 0) {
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
        return rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                             _("A .prg file is for the computer to load, so it has no EPROM type"));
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

GBytes *rb_output_fill(const RbOutput *output, GBytes *chip, GError **error)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(chip, &size);

    if (!output->device)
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

GBytes *rb_output_encode(const RbOutput *output, GBytes *content, uint16_t address)
{
    if (output->format == RB_FORMAT_PRG)
        return rb_prg_write(content, address);
    if (!formats[output->format].write)
        return g_bytes_ref(content);

    GString *text = g_string_new(NULL);
    formats[output->format].write(text, g_bytes_get_data(content, NULL), g_bytes_get_size(content));
    return g_string_free_to_bytes(text);
}
