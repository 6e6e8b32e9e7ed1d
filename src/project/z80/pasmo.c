/* Z80 source, for pasmo. The source itself says where it runs, with ORG.
 *
 * Pasmo does not say which bytes a source makes, and between them it leaves whatever its memory
 * held. So the source is built twice, over 64K of &00 and of &FF: what it makes is equal in both.
 */
#include <glib/gi18n.h>
#include <string.h>

#include "image/file.h"
#include "image/text.h"
#include "project/toolchain.h"
#include "rom/bytes.h"

enum {
    END_OF_TEXT = 0x1A, /* The CPC's own editors end a file with it. */
    ADDRESSES = 0x10000,
    PROLOGUE_LINES = 3,
};

static const char byte_order_mark[] = "\xEF\xBB\xBF";

static char *get_copy_path(const RbBuild *build)
{
    return g_build_filename(build->scratch, "chip.asm", NULL);
}

/* Pasmo writes "ERROR on line 3 of file X" for the line and each that led to it, then the cause. */
static char *explain(const RbBuild *build, const char *log)
{
    g_autofree char *copy = get_copy_path(build);
    g_autofree char *name = g_filename_display_basename(build->path);
    g_autoptr(GString) text = g_string_new(log);
    g_autoptr(GRegex) form =
        g_regex_new("^ERROR on line (\\d+) of file ([^\\n]+)\\n(?:.*\\n)*?ERROR: (.+)",
                    G_REGEX_MULTILINE, 0, NULL);
    g_auto(GStrv) parts = g_regex_split(form, log, 0);

    if (g_strv_length(parts) >= 4) {
        const gint64 added = g_str_equal(parts[2], copy) ? PROLOGUE_LINES : 0;
        g_autofree char *line =
            g_strdup_printf("%" G_GINT64_FORMAT, g_ascii_strtoll(parts[1], NULL, 10) - added);

        g_string_truncate(text, 0);
        rb_build_append_error(text, added ? name : parts[2], line, parts[3]);
    }
    g_string_replace(text, copy, name, 0);
    return g_string_free(g_steal_pointer(&text), FALSE);
}

/* The bytes of strings must reach the ROM as they are, so only wide text is decoded. NULL if it is
 * not text. */
static char *get_text(GBytes *source)
{
    size_t size = 0;
    const char *text = g_bytes_get_data(source, &size);
    const char *end = memchr(text, END_OF_TEXT, size);
    const size_t length = end ? (size_t)(end - text) : size;

    return memchr(text, '\0', length) ? rb_text_decode(source) : g_strndup(text, length);
}

/* Pasmo refuses a byte-order mark and Ctrl-Z, and takes a file whose lines end in CR for one line.
 */
static gboolean write_copy(const RbBuild *build, uint8_t filler, GError **error)
{
    g_autofree char *path = get_copy_path(build);
    g_autofree char *text = get_text(build->text);

    if (!text) {
        rb_build_fail(build, error, _("It has a zero byte in it, so it is not text."));
        return FALSE;
    }
    if (!strchr(text, '\n'))
        g_strdelimit(text, "\r", '\n');

    const char *start =
        g_str_has_prefix(text, byte_order_mark) ? text + strlen(byte_order_mark) : text;
    g_autofree char *copy =
        g_strdup_printf(" DEFS 32768,%u\n DEFS 32768,%u\n ORG 0\n%s", filler, filler, start);

    return rb_file_write(path, copy, strlen(copy), error);
}

/* All 64K, or NULL. */
static GBytes *assemble(const RbBuild *build, uint8_t filler, GError **error)
{
    g_autofree char *copy = get_copy_path(build);
    g_autofree char *output = g_build_filename(build->scratch, "chip.rom", NULL);
    const char *const argv[] = {"pasmo", "--bin", copy, output, build->labels, NULL};

    if (!write_copy(build, filler, error) || !rb_build_run(build, argv, error))
        return NULL;

    g_autoptr(GBytes) memory = rb_build_read(build, output, error);

    if (memory && g_bytes_get_size(memory) != ADDRESSES) {
        rb_build_fail(build, error, _("It makes no bytes."));
        return NULL;
    }
    return g_steal_pointer(&memory);
}

/* The first address from `start` on that the source fills, or ADDRESSES. */
static size_t find_made(const uint8_t *over_zeros, const uint8_t *over_erased, size_t start)
{
    while (start < ADDRESSES && over_zeros[start] != over_erased[start])
        start++;
    return start;
}

/* Zeros below the ROM are variables, which DEFS has laid out in RAM. */
static gboolean check_addresses(const RbBuild *build, const uint8_t *over_zeros,
                                const uint8_t *over_erased, GError **error)
{
    const unsigned origin = rb_board_get_socket(build->board, build->socket)->start;
    const size_t first = find_made(over_zeros, over_erased, 0);
    const gboolean has_rom = find_made(over_zeros, over_erased, origin) < ADDRESSES;
    const gboolean wraps = first == 0 && over_zeros[UINT16_MAX] == over_erased[UINT16_MAX];
    size_t stray = first;

    while (has_rom && stray < origin && over_zeros[stray] == 0)
        stray++;
    if (first == ADDRESSES) {
        rb_build_fail(build, error, _("It makes no bytes."));
    } else if (stray < origin && wraps) {
        rb_build_fail(build, error, _("It runs past the end of the chip, which holds %zuK."),
                      build->board->chip_size >> 10);
    } else if (stray < origin) {
        rb_build_fail(
            build, error,
            _("It has bytes for %s, which is not in the chip. A ROM begins with “ORG %s”."),
            rb_board_show_address(build->board, (unsigned)stray).text,
            rb_board_show_address(build->board, origin).text);
    }
    return first < ADDRESSES && stray >= origin;
}

static GBytes *build_image(const RbBuild *build, GError **error)
{
    g_autoptr(GBytes) over_zeros = assemble(build, 0, error);
    g_autoptr(GBytes) over_erased = over_zeros ? assemble(build, RB_ERASED, error) : NULL;

    if (!over_erased || !check_addresses(build, g_bytes_get_data(over_zeros, NULL),
                                         g_bytes_get_data(over_erased, NULL), error))
        return NULL;
    return g_bytes_new_from_bytes(over_erased,
                                  rb_board_get_socket(build->board, build->socket)->start,
                                  build->board->chip_size);
}

const RbToolchain rb_pasmo_toolchain = {
    .suffixes = (const char *const[]){".asm", ".s", ".z80", NULL},
    .include = "\\binc(?:lude|bin)[ \\t]*(?|\"([^\"\\n]+)\"|'([^'\\n]+)'|[ \\t]([^\\s;]+))",
    .signature = "^[ \\t]*org[ \\t]+(?:[&#$]|0x?)c000",
    .not_installed =
        N_("pasmo is not on PATH. Install the pasmo package, or build the chip elsewhere and "
           "insert the image."),
    .explain = explain,
    .build = build_image,
};
