#include "image/reader.h"

#include <glib/gi18n.h>

#include "image/banks.h"
#include "image/checksum.h"
#include "image/file.h"

G_DEFINE_QUARK(rb_image_error, rb_image_error)

enum {
    MOST_BANKS_LISTED = 64,
};

const char *rb_format_describe(RbFormat format)
{
    static const char *const names[] = {
        [RB_FORMAT_RAW] = N_("Raw binary"),
        [RB_FORMAT_IHEX] = N_("Intel HEX"),
        [RB_FORMAT_SREC] = N_("Motorola S-records"),
        [RB_FORMAT_MONITOR] = N_("Monitor text"),
        [RB_FORMAT_DOS_BINARY] = N_("DOS 3.3 binary"),
        [RB_FORMAT_APPLESINGLE] = N_("AppleSingle"),
        [RB_FORMAT_ZIP] = N_("Zip archive"),
        [RB_FORMAT_DOS_DISK] = N_("DOS 3.3 disk"),
        [RB_FORMAT_PRODOS_DISK] = N_("ProDOS disk"),
    };

    return _(names[format]);
}

RbImage *rb_image_ref(RbImage *image)
{
    return g_atomic_rc_box_acquire(image);
}

static void clear_image(gpointer image)
{
    g_ptr_array_unref(((RbImage *)image)->banks);
}

void rb_image_unref(RbImage *image)
{
    g_atomic_rc_box_release_full(image, clear_image);
}

RbImage *rb_image_parse(const char *path, GBytes *content, size_t chip_size, GError **error)
{
    g_autoptr(RbImage) image = g_atomic_rc_box_new0(RbImage);
    g_autofree char *name = rb_banks_name_from_path(path);
    g_autoptr(GError) cause = NULL;

    image->banks = rb_banks_new();
    if (!rb_banks_add_dump(image->banks, chip_size, name, content, RB_ADDRESS_UNKNOWN, &cause)) {
        rb_file_set_read_error(error, cause->domain, cause->code, path, cause->message);
        return NULL;
    }
    image->choice = rb_banks_choose(image->banks);
    return g_steal_pointer(&image);
}

RbImage *rb_image_read(const char *path, size_t chip_size, GError **error)
{
    g_autoptr(GBytes) content = rb_file_read(path, RB_IMAGE_MAX_FILE_SIZE, error);

    return content ? rb_image_parse(path, content, chip_size, error) : NULL;
}

static void refuse_bank(const RbImage *image, const char *path, int wanted, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autoptr(GString) text = g_string_new(NULL);
    const guint count = image->banks->len;

    if (wanted == RB_BANK_UNCHOSEN)
        g_string_printf(text, _("“%s” holds banks that differ; choose one with --bank:"), name);
    else
        g_string_printf(text, _("“%s” has no bank %d; it holds:"), name, wanted);

    for (guint i = 0; i < MIN(count, MOST_BANKS_LISTED); i++) {
        const RbBank *bank = rb_image_get_bank(image, i);

        g_string_append_printf(text, "\n%4u  %08x  ", i, rb_checksum_crc32(bank->chip));
        g_string_append_printf(text, bank->blank ? _("%s (blank)") : "%s", bank->name);
    }
    if (count > MOST_BANKS_LISTED) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("The last is bank %u."), count - 1);
    }
    g_set_error_literal(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_BANK, text->str);
}

GBytes *rb_image_read_chip(const char *path, size_t chip_size, int bank, GError **error)
{
    g_autoptr(RbImage) image = rb_image_read(path, chip_size, error);

    if (!image)
        return NULL;

    const int index = bank == RB_BANK_UNCHOSEN ? image->choice : bank;
    if (index < 0 || (guint)index >= image->banks->len) {
        refuse_bank(image, path, bank, error);
        return NULL;
    }
    return g_bytes_ref(rb_image_get_bank(image, (guint)index)->chip);
}

gboolean rb_image_parse_bank(const char *text, int *bank, GError **error)
{
    gint64 number = RB_BANK_UNCHOSEN;

    if (text && !g_ascii_string_to_signed(text, 10, 0, G_MAXINT, &number, NULL)) {
        g_autofree char *shown = g_utf8_make_valid(text, -1);

        g_set_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_BANK,
                    _("“%s” is not a bank number; banks count from 0"), shown);
        return FALSE;
    }
    *bank = (int)number;
    return TRUE;
}
