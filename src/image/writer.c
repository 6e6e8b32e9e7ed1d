#include "image/writer.h"

#include <glib/gi18n.h>

#include "image/formats/formats.h"

static const RbDevice devices[] = {
    {"2716", 0x0800},  {"28C16", 0x0800}, {"2732", 0x1000},   {"2764", 0x2000},   {"28C64", 0x2000},
    {"27128", 0x4000}, {"27256", 0x8000}, {"28C256", 0x8000}, {"27512", 0x10000}, {NULL},
};

static const struct {
    const char *name;
    const char *extension;
    void (*write)(GString *text, const guint8 *data, size_t size);
} formats[] = {
    [RB_FORMAT_RAW] = {"raw", ".bin", NULL},
    [RB_FORMAT_IHEX] = {"ihex", ".hex", rb_ihex_write},
    [RB_FORMAT_SREC] = {"srec", ".s19", rb_srec_write},
};

const RbDevice *rb_device_list(void)
{
    return devices;
}

static gboolean parse_format(const char *name, RbFormat *format, GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        if (g_ascii_strcasecmp(name, formats[i].name) == 0) {
            *format = (RbFormat)i;
            return TRUE;
        }
    }
    return rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT,
                         _("There is no format “%s”; use raw, ihex or srec"), name);
}

static gboolean parse_device(const char *name, const RbDevice **found, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    /* A 27C64 is a 2764 in CMOS. */
    g_autofree char *plain = g_ascii_strncasecmp(name, "27C", 3) == 0
                                 ? g_strconcat("27", name + 3, NULL)
                                 : g_strdup(name);

    for (const RbDevice *device = devices; device->name; device++) {
        if (g_ascii_strcasecmp(plain, device->name) == 0) {
            *found = device;
            return TRUE;
        }
        g_string_append_printf(known, "%s%s", known->len > 0 ? ", " : "", device->name);
    }
    return rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT, _("There is no device “%s”; use one of %s"),
                         name, known->str);
}

gboolean rb_output_parse(const char *format, const char *device, RbOutput *output, GError **error)
{
    *output = (RbOutput){RB_FORMAT_RAW, NULL};
    return (!format || parse_format(format, &output->format, error)) &&
           (!device || parse_device(device, &output->device, error));
}

const char *rb_output_get_format_name(const RbOutput *output)
{
    return formats[output->format].name;
}

const char *rb_output_get_extension(const RbOutput *output)
{
    return formats[output->format].extension;
}

GBytes *rb_output_fill(const RbOutput *output, GBytes *chip, GError **error)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(chip, &size);

    if (!output->device)
        return g_bytes_ref(chip);
    if (output->device->size < size) {
        rb_image_fail(error, RB_IMAGE_ERROR_OUTPUT, _("A %s holds %zuK, but the chip is %zuK"),
                      output->device->name, output->device->size >> 10, size >> 10);
        return NULL;
    }

    GByteArray *content = g_byte_array_new();
    while (content->len < output->device->size)
        g_byte_array_append(content, data, (guint)size);
    return g_byte_array_free_to_bytes(content);
}

GBytes *rb_output_encode(const RbOutput *output, GBytes *content)
{
    if (!formats[output->format].write)
        return g_bytes_ref(content);

    GString *text = g_string_new(NULL);
    formats[output->format].write(text, g_bytes_get_data(content, NULL), g_bytes_get_size(content));
    return g_string_free_to_bytes(text);
}
