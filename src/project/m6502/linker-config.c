#include "project/m6502/linker-config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "firmware/examples.h"
#include "image/file.h"
#include "image/text.h"
#include "project/toolchain.h"

enum {
    MAX_SIZE = 1 << 20,
};

char *rb_linker_config_get_own_path(const char *source)
{
    g_autofree char *stem = g_strndup(source, (gsize)(strrchr(source, '.') - source));

    return g_strconcat(stem, ".cfg", NULL);
}

char *rb_linker_config_get_shared_path(const char *source)
{
    g_autofree char *absolute = g_canonicalize_filename(source, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);

    return g_build_filename(folder, "chip.cfg", NULL);
}

char *rb_linker_config_find(const char *source)
{
    g_autofree char *own = rb_linker_config_get_own_path(source);
    g_autofree char *shared = rb_linker_config_get_shared_path(source);

    if (g_file_test(own, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&own);
    return g_file_test(shared, G_FILE_TEST_EXISTS) ? g_steal_pointer(&shared) : NULL;
}

/* Returns a bit for each socket. */
static unsigned list_sockets(const char *path, const RbBoard *board)
{
    g_autofree char *text = rb_text_read(path, MAX_SIZE, NULL);
    g_autoptr(GRegex) start =
        g_regex_new("#.*|\\bstart\\s*=\\s*\\$([0-9a-f]{4})\\b", G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    unsigned sockets = 0;

    for (g_regex_match(start, text ? text : "", 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *digits = g_match_info_fetch(match, 1); /* None in a comment. */
        const unsigned address = digits ? (unsigned)g_ascii_strtoull(digits, NULL, 16) : 0;

        for (int socket = 1; socket <= board->socket_count; socket++) {
            if (rb_board_socket_covers(board, socket, address))
                sockets |= 1U << socket;
        }
    }
    return sockets;
}

int rb_linker_config_find_socket(const char *source, const RbBoard *board)
{
    g_autofree char *path = rb_linker_config_find(source);
    const unsigned sockets = path ? list_sockets(path, board) : 0;

    return sockets && !(sockets & (sockets - 1)) ? g_bit_nth_lsf(sockets, -1) : 0;
}

static gboolean is_for_elsewhere(const char *path, const RbBoard *board, int socket)
{
    unsigned any = 0;

    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        if (rb_toolchain_get(rb_board_get(kind)) == &rb_ca65_toolchain)
            any |= list_sockets(path, rb_board_get(kind));
    }
    return any && !(list_sockets(path, board) & 1U << socket);
}

gboolean rb_linker_config_write(const char *path, const RbBoard *board, int socket, GError **error)
{
    g_autoptr(GPtrArray) files = rb_examples_load_template(board, socket);
    const RbSourceFile *file = g_ptr_array_index(files, RB_SOURCE_CONFIGURATION);

    return rb_file_write_bytes(path, file->text, error);
}

gboolean rb_linker_config_provide(const char *source, const RbBoard *board, int socket,
                                  GError **error)
{
    g_autofree char *existing = rb_linker_config_find(source);
    g_autofree char *own = rb_linker_config_get_own_path(source);
    g_autofree char *shared = rb_linker_config_get_shared_path(source);

    if (!existing)
        return rb_linker_config_write(shared, board, socket, error);
    if (!is_for_elsewhere(existing, board, socket))
        return TRUE;
    if (!g_file_test(own, G_FILE_TEST_EXISTS))
        return rb_linker_config_write(own, board, socket, error);
    return rb_file_refuse_write(error, own,
                                _("It is there already, for another socket; give the source "
                                  "another name"));
}
