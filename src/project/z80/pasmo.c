/* Z80 source, for pasmo. The source itself says where it runs, with ORG. */
#include <glib/gi18n.h>
#include <string.h>

#include "image/amsdos.h"
#include "image/file.h"
#include "image/text.h"
#include "project/toolchain.h"

enum {
    END_OF_TEXT = 0x1A, /* The CPC's own editors end a file with it. */
    ADDRESSES = 0x10000,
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

    g_string_replace(text, copy, name, 0);

    g_auto(GStrv) parts = g_regex_split(form, text->str, 0);
    if (g_strv_length(parts) >= 4) {
        g_string_truncate(text, 0);
        rb_build_append_error(text, parts[2], parts[1], parts[3]);
    }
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
static gboolean write_copy(const RbBuild *build, GError **error)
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
    return rb_file_write(path, start, strlen(start), error);
}

/* The output runs from the lowest address that the source touches to the highest. Zeros below the
 * ROM are variables, which DEFS has laid out in RAM. */
static gboolean check_addresses(const RbBuild *build, const guint8 *bytes, size_t start, size_t end,
                                GError **error)
{
    const unsigned origin = rb_board_get_socket(build->board, build->socket)->start;
    size_t stray = start;

    while (stray < origin && end > origin && bytes[stray - start] == 0)
        stray++;
    /* With nothing to write, pasmo goes from the last address round to the first. */
    if (end > ADDRESSES) {
        rb_build_fail(build, error, _("It makes no bytes."));
    } else if (stray < origin && end - start == ADDRESSES) {
        rb_build_fail(build, error, _("It runs past the end of the chip, which holds %zuK."),
                      build->board->chip_size >> 10);
    } else if (stray < origin) {
        rb_build_fail(
            build, error,
            _("It has bytes for %s, which is not in the chip. A ROM begins with “ORG %s”."),
            rb_board_show_address(build->board, (unsigned)stray).text,
            rb_board_show_address(build->board, origin).text);
    }
    return end <= ADDRESSES && stray >= origin;
}

static GBytes *cut_image(const RbBuild *build, GBytes *output, size_t start, GError **error)
{
    const size_t origin = rb_board_get_socket(build->board, build->socket)->start;
    const size_t chip_size = build->board->chip_size;
    const guint8 *bytes = g_bytes_get_data(output, NULL);
    const size_t end = start + g_bytes_get_size(output);
    const size_t first = MAX(start, origin);

    if (!check_addresses(build, bytes, start, end, error))
        return NULL;

    guint8 *image = memset(g_malloc(chip_size), 0xFF, chip_size);
    memcpy(image + first - origin, bytes + first - start, end - first);
    return g_bytes_new_take(image, chip_size);
}

static GBytes *assemble(const RbBuild *build, const char *form, GError **error)
{
    g_autofree char *copy = get_copy_path(build);
    g_autofree char *output = g_build_filename(build->scratch, "chip.rom", NULL);
    const char *const argv[] = {"pasmo", form, copy, output, build->labels, NULL};

    return rb_build_run(build, argv, error) ? rb_build_read(build, output, error) : NULL;
}

/* The plain output does not say where it starts. The one with a header does, but cannot hold 64K.
 */
static GBytes *build_image(const RbBuild *build, GError **error)
{
    g_autoptr(GBytes) file = write_copy(build, error) ? assemble(build, "--amsdos", error) : NULL;

    if (!file)
        return NULL;
    if (g_bytes_get_size(file) <= RB_AMSDOS_HEADER_SIZE) {
        g_autoptr(GBytes) everything = assemble(build, "--bin", error);

        return everything ? cut_image(build, everything, 0, error) : NULL;
    }

    g_autoptr(GBytes) output = g_bytes_new_from_bytes(
        file, RB_AMSDOS_HEADER_SIZE, g_bytes_get_size(file) - RB_AMSDOS_HEADER_SIZE);
    return cut_image(build, output, rb_amsdos_get_address(g_bytes_get_data(file, NULL)), error);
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
