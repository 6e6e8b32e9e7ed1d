/* A file with an AMSDOS header. The header has no signature, only a checksum, which a run of zeros
 * passes and a ROM's own first bytes may pass by chance. */
#include "image/amsdos.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/formats/formats.h"

enum {
    HEADER_SIZE = RB_AMSDOS_HEADER_SIZE,
    NAME = 1,
    EXTENSION = 9,
    TYPE = 18,
    ADDRESS = 21,
    LENGTH = 24,
    LONG_LENGTH = 64,
    CHECKSUM = 67,
};

enum {
    NAME_LENGTH = 8,
    EXTENSION_LENGTH = 3,
    TYPE_PROTECTED = 0x01,
    TYPE_BINARY = 0x02,
    BASIC_START = 0x0170,
    LARGEST_BLOCK = 2048, /* Copied from a disk, a file may run on to the end of one. */
};

static guint16 add_up(const guint8 *header)
{
    guint16 sum = 0;

    for (size_t i = 0; i < CHECKSUM; i++)
        sum += header[i];
    return sum;
}

static gboolean adds_up(const guint8 *header)
{
    return add_up(header) != 0 && add_up(header) == rb_little_endian(header + CHECKSUM, 2);
}

/* Some tools leave it blank. In its place a ROM has the address of its name table, from &C000 up.
 */
static gboolean has_name(const guint8 *header)
{
    for (size_t i = NAME; i < NAME + NAME_LENGTH; i++) {
        if (header[i] != 0 && !g_ascii_isprint(header[i]))
            return FALSE;
    }
    return TRUE;
}

/* Tools fill in one of the two lengths, or both, or neither. */
static size_t get_length(const RbInput *input)
{
    const size_t room = input->size - HEADER_SIZE;
    const size_t length = rb_little_endian(input->data + LENGTH, 2);
    const size_t long_length = rb_little_endian(input->data + LONG_LENGTH, 3);

    if (long_length > 0 && (long_length <= room || length == 0))
        return long_length;
    return length > 0 ? length : room;
}

static gboolean accounts_for_size(const RbInput *input)
{
    const size_t room = input->size - HEADER_SIZE;
    const size_t length = get_length(input);

    return length <= room &&
           (room - length < LARGEST_BLOCK ||
            rb_bytes_are_padding(input->data + HEADER_SIZE + length, room - length));
}

/* Read as a raw dump, such a file would give a ROM that is 128 bytes out of place. */
static gboolean is_right_but_for_checksum(const RbInput *input)
{
    return has_name(input->data) && input->data[TYPE] == TYPE_BINARY &&
           rb_little_endian(input->data + LENGTH, 2) == input->size - HEADER_SIZE;
}

gboolean rb_amsdos_detect(const RbInput *input)
{
    if (!input->board || !input->board->takes_amsdos || input->size < HEADER_SIZE)
        return FALSE;
    if (!adds_up(input->data))
        return is_right_but_for_checksum(input);
    if (rb_input_fills_device(input))
        return has_name(input->data) && accounts_for_size(input);
    return has_name(input->data) ||
           rb_little_endian(input->data + LONG_LENGTH, 3) + HEADER_SIZE == input->size;
}

gboolean rb_amsdos_read(RbReading *reading, const RbInput *input, GError **error)
{
    const guint8 *header = input->data;
    const size_t room = input->size - HEADER_SIZE;
    const size_t length = get_length(input);

    if (!adds_up(header)) {
        return rb_image_fail(
            error, RB_IMAGE_ERROR_DAMAGED,
            _("Offset %d: The AMSDOS header’s checksum is %04X but should be %04X"), CHECKSUM,
            rb_little_endian(header + CHECKSUM, 2), add_up(header));
    }
    if (!(header[TYPE] & TYPE_BINARY) && rb_get_word(header + ADDRESS) == BASIC_START)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It is a BASIC program, not a ROM"));
    if (header[TYPE] & TYPE_PROTECTED) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It was saved protected, so its bytes are scrambled"));
    }
    if (!accounts_for_size(input)) {
        return rb_image_fail(
            error, RB_IMAGE_ERROR_DAMAGED,
            _("The AMSDOS header gives a length of %zu, but what follows it has %zu"), length,
            room);
    }
    return rb_reading_add_dump(reading, input->name, header + HEADER_SIZE, length,
                               rb_get_word(header + ADDRESS), error);
}

/* Takes what AMSDOS allows in a name from the text, up to any dot. */
static void put_name(guint8 *field, size_t size, const char *text)
{
    memset(field, ' ', size);
    for (size_t used = 0; *text && *text != '.' && used < size; text++) {
        if (g_ascii_isalnum(*text) || strchr("!#$&'+-@^{}", *text))
            field[used++] = (guint8)g_ascii_toupper(*text);
    }
}

GBytes *rb_amsdos_write(GBytes *content, uint16_t address, const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    const char *dot = strrchr(name, '.');
    const size_t length = g_bytes_get_size(content);
    guint8 header[HEADER_SIZE] = {[TYPE] = TYPE_BINARY};
    GByteArray *file = g_byte_array_new();

    put_name(header + NAME, NAME_LENGTH, name);
    put_name(header + EXTENSION, EXTENSION_LENGTH, dot ? dot + 1 : "");
    rb_put_little_endian(header + ADDRESS, 2, address);
    rb_put_little_endian(header + LENGTH, 2, length);
    rb_put_little_endian(header + LONG_LENGTH, 3, length);
    rb_put_little_endian(header + CHECKSUM, 2, add_up(header));
    g_byte_array_append(file, header, sizeof header);
    g_byte_array_append(file, g_bytes_get_data(content, NULL), (guint)length);
    return g_byte_array_free_to_bytes(file);
}
