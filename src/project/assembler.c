#include "project/assembler.h"

#include <glib/gstdio.h>
#include <string.h>

#include "firmware/examples.h"
#include "image/file.h"
#include "image/text.h"
#include "project/debug-files.h"
#include "project/toolchain.h"

enum {
    MAX_INPUTS = 256,
};

static const GRegexCompileFlags pattern_flags = G_REGEX_CASELESS | G_REGEX_MULTILINE;

gboolean rb_assembler_accepts(const RbBoard *board, const char *path)
{
    const char *suffix = strrchr(path, '.');

    for (const char *const *each = rb_toolchain_get(board)->suffixes; suffix && *each; each++) {
        if (g_ascii_strcasecmp(suffix, *each) == 0)
            return TRUE;
    }
    return FALSE;
}

const char *rb_assembler_get_suffix(const RbBoard *board)
{
    return rb_toolchain_get(board)->suffixes[0];
}

const RbBoard *rb_assembler_find_board(const char *path)
{
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        const RbBoard *board = rb_board_get(kind);
        const char *signature = rb_toolchain_get(board)->signature;
        g_autofree char *text = signature && rb_assembler_accepts(board, path)
                                    ? rb_text_read(path, RB_SOURCE_MAX_SIZE, NULL)
                                    : NULL;

        if (text && g_regex_match_simple(signature, text, pattern_flags, 0))
            return board;
    }
    return NULL;
}

int rb_assembler_find_socket(const char *path, const RbBoard *board, int socket)
{
    const RbToolchain *toolchain = rb_toolchain_get(board);

    if (!toolchain->find_socket || !rb_board_has_fixed_sockets(board))
        return 0;
    return toolchain->find_socket(path, board, socket);
}

gboolean rb_assembler_write_template(const char *path, const RbBoard *board, int socket,
                                     GError **error)
{
    g_return_val_if_fail(rb_assembler_accepts(board, path), FALSE);

    const RbToolchain *toolchain = rb_toolchain_get(board);
    g_autoptr(GPtrArray) files = rb_examples_load_template(board, socket);
    const RbSourceFile *file = g_ptr_array_index(files, RB_SOURCE_MAIN);

    return (!toolchain->provide || toolchain->provide(path, board, socket, error)) &&
           rb_file_write_bytes(path, file->text, error);
}

static char *get_sibling(const char *path, const char *name)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);

    return g_canonicalize_filename(name, absolute);
}

static void add_input(GPtrArray *inputs, char *path)
{
    if (inputs->len < MAX_INPUTS &&
        !g_ptr_array_find_with_equal_func(inputs, path, g_str_equal, NULL))
        g_ptr_array_add(inputs, path);
    else
        g_free(path);
}

GStrv rb_assembler_list_inputs(const char *path, const RbBoard *board)
{
    const RbToolchain *toolchain = rb_toolchain_get(board);
    g_autoptr(GRegex) directive = g_regex_new(toolchain->include, pattern_flags, 0, NULL);
    g_auto(GStrv) companions = toolchain->list_companions ? toolchain->list_companions(path) : NULL;
    GPtrArray *inputs = g_ptr_array_new();

    add_input(inputs, g_strdup(path));
    for (guint i = 0; i < inputs->len; i++) {
        const char *input = g_ptr_array_index(inputs, i);
        g_autofree char *text = rb_text_read(input, RB_SOURCE_MAX_SIZE, NULL);
        g_autoptr(GMatchInfo) match = NULL;

        for (g_regex_match(directive, text ? text : "", 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_autofree char *name = g_match_info_fetch(match, 1);

            add_input(inputs, get_sibling(input, name));
            add_input(inputs, get_sibling(path, name));
        }
    }
    for (guint i = 0; companions && companions[i]; i++)
        add_input(inputs, g_strdup(companions[i]));
    g_ptr_array_add(inputs, NULL);
    return (GStrv)g_ptr_array_free(inputs, FALSE);
}

static void remove_scratch(const char *scratch)
{
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(scratch, name, NULL);

        g_remove(path);
    }
    g_rmdir(scratch);
}

GBytes *rb_assembler_build(const char *path, const RbBoard *board, int socket, GError **error)
{
    g_return_val_if_fail(rb_assembler_accepts(board, path), NULL);

    /* A missing or empty source, or a pipe, gets the same message as an image would. */
    g_autoptr(GBytes) text = rb_file_read(path, RB_SOURCE_MAX_SIZE, error);
    g_autofree char *scratch = text ? g_dir_make_tmp("rombench-XXXXXX", error) : NULL;

    if (!scratch)
        return NULL;

    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *labels = g_build_filename(scratch, "chip.dbg", NULL);
    const RbBuild build = {absolute, text, board, socket, scratch, labels};
    GBytes *bytes = rb_toolchain_get(board)->build(&build, error);

    if (bytes)
        rb_debug_files_keep(absolute, bytes, labels);
    remove_scratch(scratch);
    return bytes;
}
