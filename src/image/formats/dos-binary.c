/* A DOS 3.3 binary file as it lies on a disk: load address, length, then the bytes.
 *
 * There is no signature, so the header must account for the file's size. In a ROMPLUS+ chip the
 * would-be length is the input hook, which is far too large for that. */
#include <glib/gi18n.h>

#include "image/formats/formats.h"

enum {
    HEADER_SIZE = 4,
    SECTOR_SIZE = 256,
    LOWEST_LOAD_ADDRESS = 0x0300,
};

/* Some tools copy whole sectors, with whatever follows the file in the last. */
static gboolean fills_sectors(const RbInput *input, size_t length)
{
    const size_t rest = input->size - HEADER_SIZE - length;
    const gboolean could_be_raw =
        input->size <= input->chip_size || input->size % input->chip_size == 0;

    if (rest > SECTOR_SIZE)
        return FALSE;
    if (!could_be_raw)
        return TRUE;
    return input->size % SECTOR_SIZE == 0 &&
           rb_bytes_are_all(input->data + HEADER_SIZE + length, rest, 0x00);
}

static gboolean looks_cut_short(const RbInput *input, size_t length)
{
    const guint32 address = rb_little_endian(input->data, 2);
    const gboolean usual_address = address % 256 == 0 && address >= LOWEST_LOAD_ADDRESS;

    if (input->size > input->chip_size && input->size % input->chip_size == HEADER_SIZE)
        return usual_address;
    if (input->size % input->chip_size == 0)
        return usual_address && length == input->size;
    return usual_address && length <= input->chip_size;
}

gboolean rb_dos_binary_detect(const RbInput *input)
{
    if (input->size < HEADER_SIZE || input->address != RB_ADDRESS_UNKNOWN)
        return FALSE;
    /* A Commodore's ROM may start with any bytes at all. */
    if (input->board && input->board->takes_prg && rb_input_fills_device(input))
        return FALSE;
    /* A CPC ROM's version number could pass for a length. */
    if (input->board && input->board->takes_amsdos)
        return FALSE;

    const size_t length = rb_little_endian(input->data + 2, 2);
    const size_t room = input->size - HEADER_SIZE;

    if (length > room)
        return !input->text && looks_cut_short(input, length);
    return length > 0 && (length == room || (!input->text && fills_sectors(input, length)));
}

gboolean rb_dos_binary_read(RbReading *reading, const RbInput *input, GError **error)
{
    const size_t length = rb_little_endian(input->data + 2, 2);

    if (length > input->size - HEADER_SIZE) {
        return rb_image_fail(
            error, RB_IMAGE_ERROR_DAMAGED,
            _("Offset 2: The DOS 3.3 header gives a length of %zu, which runs past "
              "the end of the file at %zu"),
            length, input->size - HEADER_SIZE);
    }
    return rb_reading_add_dump(reading, input->name, input->data + HEADER_SIZE, length,
                               rb_little_endian(input->data, 2), error);
}
