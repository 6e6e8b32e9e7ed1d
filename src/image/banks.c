#include "image/banks.h"

#include <glib/gi18n.h>
#include <string.h>

static void free_bank(gpointer data)
{
    RbBank *bank = data;

    g_free(bank->name);
    g_bytes_unref(bank->chip);
    g_free(bank);
}

GPtrArray *rb_banks_new(void)
{
    return g_ptr_array_new_with_free_func(free_bank);
}

static RbBank *new_bank(const guint8 *data, size_t length, size_t chip_size)
{
    RbBank *bank = g_new0(RbBank, 1);
    guint8 *chip = g_malloc(chip_size);

    memset(chip, 0xFF, chip_size);
    memcpy(chip, data, length);
    bank->chip = g_bytes_new_take(chip, chip_size);
    bank->length = length;
    bank->blank = (data[0] == 0xFF || data[0] == 0x00) && memcmp(data, data + 1, length - 1) == 0;
    return bank;
}

static gboolean check_limits(size_t size, size_t total_banks, GError **error)
{
    if (size == 0) {
        g_set_error_literal(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_NO_CHIP, _("It holds no data"));
        return FALSE;
    }
    if (size > RB_IMAGE_MAX_DUMP_SIZE) {
        g_set_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_TOO_LARGE,
                    _("It is too large for a ROM dump; the limit is %d MiB"),
                    RB_IMAGE_MAX_DUMP_SIZE >> 20);
        return FALSE;
    }
    if (total_banks > RB_IMAGE_MAX_BANKS) {
        g_set_error(error, RB_IMAGE_ERROR, RB_IMAGE_ERROR_TOO_LARGE,
                    _("It holds too many banks; the limit is %d"), RB_IMAGE_MAX_BANKS);
        return FALSE;
    }
    return TRUE;
}

gboolean rb_banks_add_dump(GPtrArray *banks, size_t chip_size, const char *name, GBytes *dump,
                           gint64 address, GError **error)
{
    size_t size = 0;
    const guint8 *data = g_bytes_get_data(dump, &size);
    const size_t count = (size + chip_size - 1) / chip_size;

    if (!check_limits(size, banks->len + count, error))
        return FALSE;

    for (size_t offset = 0; offset < size; offset += chip_size) {
        RbBank *bank = new_bank(data + offset, MIN(chip_size, size - offset), chip_size);

        bank->name = count == 1
                         ? g_strdup(name)
                         : g_strdup_printf(_("%s, bank %u"), name, (guint)(offset / chip_size));
        bank->address = address == RB_ADDRESS_UNKNOWN ? address : address + (gint64)offset;
        g_ptr_array_add(banks, bank);
    }
    return TRUE;
}

int rb_banks_choose(const GPtrArray *banks)
{
    const RbBank *first = NULL;
    int choice = 0;

    for (guint i = 0; i < banks->len; i++) {
        const RbBank *bank = g_ptr_array_index(banks, i);

        if (bank->blank)
            continue;
        if (!first) {
            first = bank;
            choice = (int)i;
        } else if (!g_bytes_equal(first->chip, bank->chip)) {
            return RB_BANK_UNCHOSEN;
        }
    }
    return choice;
}

char *rb_banks_name_from_path(const char *path)
{
    char *name = g_filename_display_basename(path);
    char *dot = strrchr(name, '.');

    if (dot && dot != name)
        *dot = '\0';
    return name;
}
