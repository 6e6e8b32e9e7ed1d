#include "image/formats/reading.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/zip.h"

enum {
    TRANSFER_PADDING = 0x1A, /* XMODEM fills its last block with it. */
};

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

gboolean rb_bytes_are_padding(const guint8 *data, size_t size)
{
    return rb_bytes_are_all(data, size, 0xFF) || rb_bytes_are_all(data, size, 0x00) ||
           rb_bytes_are_all(data, size, TRANSFER_PADDING);
}

gboolean rb_input_has_mark(const RbInput *input, size_t offset, const char *mark)
{
    const size_t length = strlen(mark);

    return input->size >= offset + length && memcmp(input->data + offset, mark, length) == 0;
}

gboolean rb_input_fills_device(const RbInput *input)
{
    for (const RbDevice *device = input->board->devices; device->name; device++) {
        if (device->size == input->size)
            return TRUE;
    }
    return FALSE;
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

static char *name_part(const RbReading *reading, const char *name, guint place)
{
    const char mark = reading->board ? reading->board->hex_mark : '$';

    /* Translators: a file's name, and the hexadecimal offset or address of a part of it. */
    return g_strdup_printf(_("%s at %c%04X"), name, mark, place);
}

static gboolean add_banks(RbReading *reading, const char *name, const guint8 *data, size_t size,
                          gint64 address, GError **error)
{
    const size_t chip_size = reading->chip_size;
    const size_t count = (size + chip_size - 1) / chip_size;

    if (reading->banks->len + count > RB_IMAGE_MAX_BANKS) {
        return rb_image_fail(error, RB_IMAGE_ERROR_TOO_LARGE,
                             _("It holds too many banks; the limit is %d"), RB_IMAGE_MAX_BANKS);
    }

    for (size_t offset = 0; offset < size; offset += chip_size) {
        RbBank *bank = new_bank(data + offset, MIN(chip_size, size - offset), chip_size);

        bank->name = count > 1 ? name_part(reading, name, (guint)offset) : g_strdup(name);
        bank->origin = g_strdup(name);
        bank->address = address == RB_ADDRESS_UNKNOWN ? address : address + (gint64)offset;
        g_ptr_array_add(reading->banks, bank);
    }
    return TRUE;
}

static gboolean add_to_sockets(RbReading *reading, const char *name, const guint8 *data,
                               size_t size, gint64 address, GError **error)
{
    const RbBoard *board = reading->board;
    const gint64 start = rb_board_get_socket(board, rb_board_find_socket_at(board, address))->start;
    const size_t lead = (size_t)(address - start);
    const guint first = reading->banks->len;
    g_autofree guint8 *dump = g_malloc(lead + size);

    memset(dump, 0xFF, lead);
    memcpy(dump + lead, data, size);
    if (!add_banks(reading, name, dump, lead + size, start, error))
        return FALSE;
    for (guint i = first; i < reading->banks->len; i++) {
        RbBank *bank = g_ptr_array_index(reading->banks, i);

        bank->socket = rb_board_find_socket_at(board, bank->address);
        if (lead + size > board->chip_size) {
            g_free(bank->name);
            bank->name = name_part(reading, name, (guint)bank->address);
        }
    }
    return TRUE;
}

static gint64 count_erased(const guint8 *data, size_t size)
{
    size_t count = 0;

    while (count + 1 < size && data[count] == 0xFF)
        count++;
    return (gint64)count;
}

gboolean rb_reading_refuse_address(const RbReading *reading, gint64 address, GError **error)
{
    g_autofree char *ids = rb_board_list_sockets(reading->board);

    return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                         _("It has bytes for $%04X, which is in none of the %s’s sockets (%s)"),
                         (guint)address, reading->board->name, ids);
}

gboolean rb_reading_add_dump(RbReading *reading, const char *name, const guint8 *data, size_t size,
                             gint64 address, GError **error)
{
    const RbBoard *board = reading->board;

    if (size == 0)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It holds no data"));
    if (size > RB_IMAGE_MAX_DUMP_SIZE) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It is too large for a ROM dump; the limit is %d MiB"),
                             RB_IMAGE_MAX_DUMP_SIZE >> 20);
    }
    if (board && rb_board_find_socket_at(board, address))
        return add_to_sockets(reading, name, data, size, address, error);
    /* A lower address may be only where a programmer kept the image; this is some other ROM's. */
    if (board && rb_board_has_fixed_sockets(board) && address > board->sockets[0].start &&
        address <= UINT16_MAX)
        return rb_reading_refuse_address(reading, address + count_erased(data, size), error);
    return add_banks(reading, name, data, size, address, error);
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
