#include "rom/romplus/basic-program.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/file.h"
#include "image/text.h"

#include "image/little-endian.h"

enum {
    TXTTAB = 0x67, /* BASIC's pointers to the start and the end of the program */
    PRGEND = 0xAF,
    LOWEST_START = 0x0300,
    END_MARK_SIZE = 2,
    SPARE_BYTES = 2, /* SAVE writes up to this many past the end mark. */
};

G_DEFINE_QUARK(rb_basic_error, rb_basic_error)

/* The offset of the line after the one at `line`, going by its text, or 0 if that is no line. */
static size_t next_line(const uint8_t *bytes, size_t size, size_t line)
{
    const size_t text = line + RB_BASIC_LINE_HEADER;

    if (text >= size || bytes[text] == 0)
        return 0;

    const uint8_t *end = memchr(bytes + text, 0, size - text);
    return end ? (size_t)(end - bytes) + 1 : 0;
}

/* Whether the bytes after a program are more than the padding of a sector. */
static gboolean is_attachment(const uint8_t *bytes, size_t size)
{
    for (size_t i = SPARE_BYTES; i < size; i++) {
        if (bytes[i] != 0)
            return TRUE;
    }
    return FALSE;
}

/* Returns the program at `bytes`, linked anew, or NULL unless every link agrees with the text for
 * a program saved from `origin`. */
static GBytes *take_program(const uint8_t *bytes, size_t size, size_t origin)
{
    g_autofree uint8_t *copy = g_memdup2(bytes, size);
    size_t line = 0;

    while (line + END_MARK_SIZE <= size && bytes[line + 1] != 0) {
        const size_t next = next_line(bytes, size, line);

        if (next == 0 || rb_get_word(bytes + line) != origin + next)
            return NULL;
        copy[line] = (uint8_t)(RB_BASIC_START + next);
        copy[line + 1] = (uint8_t)((RB_BASIC_START + next) >> 8);
        line = next;
    }

    const size_t end = line + END_MARK_SIZE;
    if (line == 0 || end > size)
        return NULL;
    copy[line] = 0;
    return g_bytes_new(copy, is_attachment(bytes + end, size - end) ? size : end);
}

/* The same, for a program that may have been saved from any address. */
static GBytes *take_saved_program(const uint8_t *bytes, size_t size)
{
    const size_t second = next_line(bytes, size, 0);

    if (second == 0 || second + END_MARK_SIZE > size || rb_get_word(bytes) < LOWEST_START + second)
        return NULL;

    /* One link alone proves nothing: a listing padded with zeros looks the same. */
    const gboolean one_line = bytes[second + 1] == 0;
    return take_program(bytes, size, one_line ? RB_BASIC_START : rb_get_word(bytes) - second);
}

static GBytes *take_tokenized(GBytes *file)
{
    /* DOS puts the length before a program, and the address and the length before a binary. */
    static const size_t header_sizes[] = {2, 4};
    size_t size;
    const uint8_t *bytes = g_bytes_get_data(file, &size);
    GBytes *program = take_saved_program(bytes, size);

    for (size_t i = 0; !program && i < G_N_ELEMENTS(header_sizes); i++) {
        const size_t header = header_sizes[i];

        if (size > header)
            program = take_saved_program(bytes + header,
                                         MIN(rb_get_word(bytes + header - 2), size - header));
    }
    /* A dump from $0800 begins with the zero before the program. */
    if (!program && bytes[0] == 0)
        program = take_saved_program(bytes + 1, size - 1);
    return program;
}

static GBytes *parse_file(GBytes *file, RbBasicCase letter_case, GError **error)
{
    GBytes *program = take_tokenized(file);

    if (program)
        return program;

    g_autofree char *listing = rb_text_decode(file);
    if (listing)
        return rb_basic_tokenize(listing, letter_case, error);
    g_set_error_literal(error, RB_BASIC_ERROR, RB_BASIC_ERROR_DAMAGED,
                        _("It has zero bytes, which a listing cannot, and it is not a whole "
                          "tokenised Applesoft program"));
    return NULL;
}

GBytes *rb_basic_read(const char *path, RbBasicCase letter_case, GError **error)
{
    g_autoptr(GBytes) file = rb_file_read(path, RB_BASIC_FILE_LIMIT, error);
    g_autoptr(GError) cause = NULL;

    if (!file)
        return NULL;

    GBytes *program = parse_file(file, letter_case, &cause);
    if (!program)
        rb_file_set_read_error(error, cause->domain, cause->code, path, cause->message);
    return program;
}

GBytes *rb_basic_from_memory(const uint8_t memory[RB_BASIC_MEMORY_SIZE], GError **error)
{
    const size_t start = rb_get_word(memory + TXTTAB);
    const size_t end = rb_get_word(memory + PRGEND);

    if (start < LOWEST_START || end > RB_BASIC_MEMORY_SIZE || end < start + END_MARK_SIZE ||
        memory[start + 1] == 0) {
        g_set_error_literal(error, RB_BASIC_ERROR, RB_BASIC_ERROR_NO_PROGRAM,
                            _("There is no BASIC program in the machine"));
        return NULL;
    }

    GBytes *program = take_program(memory + start, end - start, start);
    if (!program)
        g_set_error_literal(error, RB_BASIC_ERROR, RB_BASIC_ERROR_DAMAGED,
                            _("The BASIC program in the machine is damaged"));
    return program;
}
