/* AppleSingle, versions 1 and 2: a header, then a table of (kind, offset, length) entries. */
#include <glib/gi18n.h>

#include "image/formats/formats.h"

enum {
    SINGLE_MAGIC = 0x00051600,
    DOUBLE_MAGIC = 0x00051607, /* The "._" file that macOS writes beside another. */
    COUNT_OFFSET = 24,
    HEADER_SIZE = 26,
    ENTRY_SIZE = 12,
};

enum {
    KIND_DATA_FORK = 1,
    KIND_PRODOS_INFO = 11, /* Access (2 bytes), file type (2), auxiliary type (4). */
    PRODOS_INFO_SIZE = 8,
    PRODOS_BINARY = 0x06,
};

typedef guint32 (*ReadNumber)(const guint8 *data, size_t size);

/* One release of Apple's own tool wrote the header in the wrong byte order. */
static ReadNumber find_byte_order(const RbInput *input)
{
    return rb_little_endian(input->data, 4) == SINGLE_MAGIC ? rb_little_endian : rb_big_endian;
}

gboolean rb_applesingle_detect(const RbInput *input)
{
    const guint32 magic = input->size >= 4 ? find_byte_order(input)(input->data, 4) : 0;

    return magic == SINGLE_MAGIC || magic == DOUBLE_MAGIC;
}

static gboolean refuse_past_end(size_t offset, GError **error)
{
    return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                         _("Offset %zu: An AppleSingle entry runs past the end of the file"),
                         offset);
}

gboolean rb_applesingle_read(RbReading *reading, const RbInput *input, GError **error)
{
    const ReadNumber number = find_byte_order(input);
    gint64 address = RB_ADDRESS_UNKNOWN;
    const guint8 *fork = NULL;
    size_t fork_size = 0;

    if (number(input->data, 4) == DOUBLE_MAGIC) {
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It holds only the notes that macOS keeps about another file"));
    }
    if (input->size < HEADER_SIZE)
        return refuse_past_end(input->size, error);

    for (size_t i = 0; i < number(input->data + COUNT_OFFSET, 2); i++) {
        const size_t at = HEADER_SIZE + i * ENTRY_SIZE;

        if (at + ENTRY_SIZE > input->size)
            return refuse_past_end(at, error);

        const guint32 kind = number(input->data + at, 4);
        const size_t offset = number(input->data + at + 4, 4);
        const size_t size = number(input->data + at + 8, 4);
        if (offset > input->size || size > input->size - offset)
            return refuse_past_end(at, error);

        const guint8 *entry = input->data + offset;
        if (kind == KIND_DATA_FORK) {
            fork = entry;
            fork_size = size;
        } else if (kind == KIND_PRODOS_INFO && size >= PRODOS_INFO_SIZE &&
                   number(entry + 2, 2) == PRODOS_BINARY) {
            address = number(entry + 4, 4);
        }
    }
    return rb_reading_add_dump(reading, input->name, fork, fork_size, address, error);
}
