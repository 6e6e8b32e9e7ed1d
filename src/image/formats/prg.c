/* A Commodore program file: the load address, low byte first, then the bytes. A PC64 file, such as
 * NAME.P00, is the same behind a header that keeps the name that it had on its disk.
 *
 * A .prg file has no signature, so it is known by its name, or by an address and a size that a raw
 * dump would not have. */
#include "image/prg.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/formats/formats.h"

enum {
    ADDRESS_SIZE = RB_PRG_ADDRESS_SIZE,
    BASIC_START = 0x0401,
    PAGE_SIZE = 256,
    HALF_CHIP = 0x800,
};

static const char p00_signature[] = "C64File";

static gboolean takes_prg(const RbInput *input)
{
    return input->board && input->board->takes_prg;
}

static gboolean is_named_prg(const RbInput *input)
{
    const char *suffix = strrchr(input->path, '.');

    return suffix && g_ascii_strcasecmp(suffix, ".prg") == 0;
}

/* The first line's link points a little way on. */
static gboolean is_basic(const RbInput *input)
{
    return input->size > 2 * ADDRESS_SIZE &&
           rb_little_endian(input->data, ADDRESS_SIZE) == BASIC_START &&
           rb_little_endian(input->data + ADDRESS_SIZE, ADDRESS_SIZE) - BASIC_START < PAGE_SIZE;
}

gboolean rb_prg_detect(const RbInput *input)
{
    if (!takes_prg(input) || input->address != RB_ADDRESS_UNKNOWN)
        return FALSE;
    if (input->size < ADDRESS_SIZE)
        return is_named_prg(input);

    const guint32 address = rb_little_endian(input->data, ADDRESS_SIZE);
    const gboolean in_socket = rb_board_find_socket_at(input->board, address) != 0;
    const gboolean aligned = address % PAGE_SIZE == 0;

    /* Raw dumps get called .prg too. */
    if (rb_input_fills_device(input))
        return is_named_prg(input) && (in_socket || is_basic(input));
    if (is_named_prg(input) || is_basic(input))
        return TRUE;
    if (input->size % HALF_CHIP == ADDRESS_SIZE)
        return in_socket || (aligned && address > 0);
    return in_socket && aligned && input->size % input->chip_size != 0;
}

static gboolean read_program(RbReading *reading, const char *name, const guint8 *file,
                             size_t file_size, GError **error)
{
    if (file_size <= ADDRESS_SIZE)
        return rb_reading_add_dump(reading, name, NULL, 0, RB_ADDRESS_UNKNOWN, error);

    const guint32 address = rb_little_endian(file, ADDRESS_SIZE);
    const guint8 *data = file + ADDRESS_SIZE;
    size_t size = file_size - ADDRESS_SIZE;
    const size_t excess = (address + size) % reading->chip_size;

    if (address == BASIC_START) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It loads at $%04X, so it is a program and not a ROM"), address);
    }
    if (size > reading->chip_size && excess < PAGE_SIZE &&
        rb_bytes_are_padding(data + size - excess, excess))
        size -= excess;
    for (size_t at = address; at < address + size;
         at += reading->chip_size - at % reading->chip_size) {
        if (!rb_board_find_socket_at(reading->board, (gint64)at))
            return rb_reading_refuse_address(reading, (gint64)at, error);
    }
    return rb_reading_add_dump(reading, name, data, size, address, error);
}

gboolean rb_prg_read(RbReading *reading, const RbInput *input, GError **error)
{
    return read_program(reading, input->name, input->data, input->size, error);
}

GBytes *rb_prg_write(GBytes *content, uint16_t address)
{
    GByteArray *file = g_byte_array_set_size(g_byte_array_new(), ADDRESS_SIZE);

    rb_put_little_endian(file->data, ADDRESS_SIZE, address);
    g_byte_array_append(file, g_bytes_get_data(content, NULL), (guint)g_bytes_get_size(content));
    return g_byte_array_free_to_bytes(file);
}

gboolean rb_p00_has_signature(const guint8 *data, size_t size)
{
    return size >= sizeof p00_signature && memcmp(data, p00_signature, sizeof p00_signature) == 0;
}

gboolean rb_p00_detect(const RbInput *input)
{
    return takes_prg(input) && rb_p00_has_signature(input->data, input->size);
}

gboolean rb_p00_read(RbReading *reading, const RbInput *input, GError **error)
{
    if (input->size < RB_P00_HEADER_SIZE)
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED, _("The PC64 header is cut short"));
    return read_program(reading, input->name, input->data + RB_P00_HEADER_SIZE,
                        input->size - RB_P00_HEADER_SIZE, error);
}
