#include "image/formats/reading.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/zip.h"

void rb_bank_free(gpointer data)
{
    RbBank *bank = data;

    g_free(bank->name);
    g_free(bank->origin);
    g_bytes_unref(bank->chip);
    g_free(bank);
}

gboolean rb_bytes_are_all(const guint8 *data, size_t size, guint8 value)
{
    return size == 0 || (data[0] == value && memcmp(data, data + 1, size - 1) == 0);
}

static RbBank *new_bank(const guint8 *data, size_t length, size_t chip_size)
{
    RbBank *bank = g_new0(RbBank, 1);
    guint8 *chip = g_malloc(chip_size);

    memset(chip, 0xFF, chip_size);
    memcpy(chip, data, length);
    bank->chip = g_bytes_new_take(chip, chip_size);
    bank->length = length;
    bank->blank = rb_bytes_are_all(data, length, 0xFF) || rb_bytes_are_all(data, length, 0x00);
    return bank;
}

gboolean rb_reading_add_dump(RbReading *reading, const char *name, const guint8 *data, size_t size,
                             gint64 address, GError **error)
{
    const size_t chip_size = reading->chip_size;
    const size_t count = (size + chip_size - 1) / chip_size;

    if (size == 0)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It holds no data"));
    if (size > RB_IMAGE_MAX_DUMP_SIZE) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It is too large for a ROM dump; the limit is %d MiB"),
                             RB_IMAGE_MAX_DUMP_SIZE >> 20);
    }
    if (reading->banks->len + count > RB_IMAGE_MAX_BANKS) {
        return rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                             _("It holds too many banks; the limit is %d"), RB_IMAGE_MAX_BANKS);
    }

    for (size_t offset = 0; offset < size; offset += chip_size) {
        RbBank *bank = new_bank(data + offset, MIN(chip_size, size - offset), chip_size);

        /* Translators: a file's name, and the hexadecimal offset of a part of it. */
        bank->name =
            count > 1 ? g_strdup_printf(_("%s at $%04X"), name, (guint)offset) : g_strdup(name);
        bank->origin = g_strdup(name);
        bank->address = address == RB_ADDRESS_UNKNOWN ? address : address + (gint64)offset;
        g_ptr_array_add(reading->banks, bank);
    }
    return TRUE;
}

gboolean rb_reading_spend(RbReading *reading, size_t size, GError **error)
{
    reading->unpacked_size += size;
    reading->unpacked_files++;
    return (reading->unpacked_size <= RB_ZIP_MAX_UNPACKED_SIZE &&
            reading->unpacked_files <= RB_ZIP_MAX_MEMBERS) ||
           rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                         _("It holds too much; the limits are %d files and %d MiB in all"),
                         RB_ZIP_MAX_MEMBERS, RB_ZIP_MAX_UNPACKED_SIZE >> 20);
}

gboolean rb_reading_pass_over(RbReading *reading, const char *name, GError *cause, GError **error)
{
    if (cause->code == RB_IMAGE_ERROR_TOO_LARGE) {
        g_propagate_error(error, cause);
        return FALSE;
    }
    if (cause->code == RB_IMAGE_ERROR_DAMAGED && !reading->left_out) {
        /* Translators: a file inside an archive or a disk, then a sentence that gives the cause. */
        reading->left_out = g_strdup_printf(_("“%s” in it is damaged: %s"), name, cause->message);
    }
    g_error_free(cause);
    return TRUE;
}
