#include "image/state.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/checksum.h"
#include "image/error.h"

static const char magic[] = "ROM Bench state\n";

enum {
    MAGIC_SIZE = sizeof magic - 1,
    WORD_SIZE = 4,
};

/* A number of any width, as this computer stores it. */
typedef union {
    guint8 u8;
    guint16 u16;
    guint32 u32;
    guint64 u64;
} Number;

static guint64 load(const RbStateField *field, const guint8 *machine, size_t index)
{
    Number number = {.u64 = 0};

    memcpy(&number, machine + field->offset + index * field->stride, field->size);
    return field->size == 1   ? number.u8
           : field->size == 2 ? number.u16
           : field->size == 4 ? number.u32
                              : number.u64;
}

static void store(const RbStateField *field, guint8 *machine, size_t index, guint64 value)
{
    const Number number = field->size == 1   ? (Number){.u8 = (guint8)value}
                          : field->size == 2 ? (Number){.u16 = (guint16)value}
                          : field->size == 4 ? (Number){.u32 = (guint32)value}
                                             : (Number){.u64 = value};

    memcpy(machine + field->offset + index * field->stride, &number, field->size);
}

static void put_number(GString *file, size_t size, guint64 value)
{
    for (size_t i = 0; i < size; i++)
        g_string_append_c(file, (char)(value >> 8 * i));
}

static void put_name(GString *file, const char *name)
{
    put_number(file, 1, strlen(name));
    g_string_append(file, name);
}

static guint32 checksum_of(const void *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);

    return rb_checksum_crc32(bytes);
}

GBytes *rb_state_encode(const RbStateLayout *layout, const void *machine)
{
    GString *file = g_string_new(magic);

    put_number(file, WORD_SIZE, RB_STATE_VERSION);
    put_name(file, layout->board);
    for (size_t i = 0; i < layout->field_count; i++) {
        const RbStateField *field = &layout->fields[i];
        size_t count = field->count;

        while (count > 0 && load(field, machine, count - 1) == 0)
            count--;
        put_name(file, field->name);
        put_number(file, 1, field->size);
        put_number(file, WORD_SIZE, count);
        for (size_t index = 0; index < count; index++)
            put_number(file, field->size, load(field, machine, index));
    }
    put_number(file, WORD_SIZE, checksum_of(file->str, file->len));
    return g_string_free_to_bytes(file);
}

/* Reading past the end gives zeros, and is noticed afterwards. */
typedef struct {
    const guint8 *data;
    size_t size, at;
} Reader;

static guint64 take_number(Reader *reader, size_t size)
{
    guint64 value = 0;

    for (size_t i = 0; i < size; i++, reader->at++)
        value |= (guint64)(reader->at < reader->size ? reader->data[reader->at] : 0) << 8 * i;
    return value;
}

static char *take_name(Reader *reader)
{
    const size_t length = take_number(reader, 1);
    char *name = g_malloc0(length + 1);

    for (size_t i = 0; i < length; i++) {
        const char c = (char)take_number(reader, 1);

        name[i] = g_ascii_isgraph(c) ? c : '?';
    }
    return name;
}

static gboolean take_values(Reader *reader, const RbStateField *field, guint8 *machine)
{
    const size_t size = take_number(reader, 1);
    const size_t count = take_number(reader, WORD_SIZE);
    const guint64 most = MIN(field->most, G_MAXUINT64 >> (64 - 8 * field->size));

    if (size == 0 || size > sizeof(guint64) || count > field->count)
        return FALSE;
    for (size_t index = 0; index < count; index++) {
        const guint64 value = take_number(reader, size);

        if (value > most)
            return FALSE;
        store(field, machine, index, value);
    }
    return reader->at <= reader->size;
}

static gboolean refuse_field(GError **error, const char *name)
{
    return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                         _("It is damaged: “%s” is missing or wrong"), name);
}

static gboolean take_fields(Reader *reader, const RbStateLayout *layout, guint8 *machine,
                            GError **error)
{
    g_autofree gboolean *seen = g_new0(gboolean, layout->field_count);

    while (reader->at < reader->size) {
        g_autofree char *name = take_name(reader);
        size_t i = 0;

        while (i < layout->field_count && !g_str_equal(layout->fields[i].name, name))
            i++;
        if (i == layout->field_count || seen[i] ||
            !take_values(reader, &layout->fields[i], machine))
            return refuse_field(error, name);
        seen[i] = TRUE;
    }
    for (size_t i = 0; i < layout->field_count; i++) {
        if (!seen[i])
            return refuse_field(error, layout->fields[i].name);
    }
    return TRUE;
}

gboolean rb_state_decode(const RbStateLayout *layout, GBytes *content, void *machine,
                         GError **error)
{
    const size_t size = g_bytes_get_size(content);
    const guint8 *data = g_bytes_get_data(content, NULL);

    if (size < MAGIC_SIZE + 2 * WORD_SIZE || memcmp(data, magic, MAGIC_SIZE) != 0)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP, _("It is not a saved state"));

    Reader reader = {data, size - WORD_SIZE, MAGIC_SIZE};
    Reader trailer = {data, size, reader.size};

    if (take_number(&trailer, WORD_SIZE) != checksum_of(data, reader.size))
        return rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                             _("It is damaged: it does not match its checksum"));
    if (take_number(&reader, WORD_SIZE) > RB_STATE_VERSION)
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It was saved by a newer version of ROM Bench"));

    g_autofree char *board = take_name(&reader);

    if (!g_str_equal(board, layout->board))
        return rb_image_fail(error, RB_IMAGE_ERROR_NO_CHIP,
                             _("It is a state of another board, “%s”"), board);
    return take_fields(&reader, layout, machine, error) &&
           (layout->is_consistent(machine) ||
            rb_image_fail(error, RB_IMAGE_ERROR_DAMAGED,
                          _("It is damaged: no machine could be in that state")));
}
