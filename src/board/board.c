#include "board/board.h"

#include <glib/gi18n.h>

#include "board/cbm8296/board.h"
#include "board/cpc/board.h"
#include "board/romplus/board.h"

static const RbBoard *const boards[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_romplus_board,
    [RB_BOARD_CBM8296] = &rb_cbm8296_board,
    [RB_BOARD_CPC] = &rb_cpc_board,
};

const RbBoard *rb_board_get(RbBoardKind kind)
{
    g_assert(kind < RB_BOARD_KINDS);
    return boards[kind];
}

const RbBoard *rb_board_get_default(void)
{
    return boards[0];
}

const RbBoard *rb_board_find(const char *id)
{
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++) {
        if (g_ascii_strcasecmp(boards[kind]->id, id) == 0)
            return boards[kind];
    }
    return NULL;
}

static void append_to_list(GString *list, const char *item)
{
    g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", item);
}

const RbBoard *rb_board_parse(const char *id, GError **error)
{
    const RbBoard *board = id ? rb_board_find(id) : rb_board_get_default();

    if (board)
        return board;

    g_autofree char *shown = g_utf8_make_valid(id, -1);
    g_autoptr(GString) ids = g_string_new(NULL);

    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++)
        append_to_list(ids, boards[kind]->id);
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("There is no board “%s”; --board takes one of %s"), shown, ids->str);
    return NULL;
}

const RbSocketInfo *rb_board_get_socket(const RbBoard *board, int socket)
{
    g_assert(rb_board_has_socket(board, socket));
    return &board->sockets[socket - 1];
}

int rb_board_find_socket(const RbBoard *board, const char *name)
{
    const char *id = name;

    if (*id == '$')
        id++;
    else if (g_ascii_strncasecmp(id, "0x", 2) == 0)
        id += 2;
    for (int i = 0; i < board->socket_count; i++) {
        if (g_ascii_strcasecmp(board->sockets[i].id, id) == 0 ||
            g_ascii_strcasecmp(board->sockets[i].marking, name) == 0)
            return i + 1;
    }
    return 0;
}

char *rb_board_list_sockets(const RbBoard *board)
{
    GString *ids = g_string_new(NULL);

    for (int i = 0; i < board->socket_count; i++)
        append_to_list(ids, board->sockets[i].id);
    return g_string_free(ids, FALSE);
}

gboolean rb_board_socket_covers(const RbBoard *board, int socket, unsigned address)
{
    const unsigned start = rb_board_get_socket(board, socket)->start;

    return address >= start && address < start + board->chip_size;
}

gboolean rb_board_has_fixed_sockets(const RbBoard *board)
{
    return board->sockets[0].start != board->sockets[board->socket_count - 1].start;
}

int rb_board_find_socket_at(const RbBoard *board, gint64 address)
{
    if (!rb_board_has_fixed_sockets(board) || address < 0 || address > UINT16_MAX)
        return 0;
    for (int socket = 1; socket <= board->socket_count; socket++) {
        if (rb_board_socket_covers(board, socket, (unsigned)address))
            return socket;
    }
    return 0;
}

gboolean rb_board_parse_socket(const RbBoard *board, const char *name, int *socket, GError **error)
{
    *socket = name ? rb_board_find_socket(board, name) : 0;
    if (!name || *socket)
        return TRUE;

    g_autofree char *shown = g_utf8_make_valid(name, -1);
    g_autofree char *ids = rb_board_list_sockets(board);

    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("The %s has no socket “%s”; use one of %s"), board->name, shown, ids);
    return FALSE;
}

char *rb_board_name_socket(const RbBoard *board, int socket)
{
    const RbSocketInfo *info = rb_board_get_socket(board, socket);

    if (rb_board_has_fixed_sockets(board))
        return g_strdup_printf("%s ($%04X)", info->marking, info->start);
    return g_strdup(info->marking);
}

int rb_board_find_switch(const RbBoard *board, const char *id)
{
    for (int i = 0; i < board->switch_count; i++) {
        if (g_ascii_strcasecmp(board->switches[i].id, id) == 0)
            return i;
    }
    return -1;
}

RbAddressText rb_board_show_address(const RbBoard *board, unsigned address)
{
    RbAddressText shown;

    g_snprintf(shown.text, sizeof shown.text, "%c%04X", board->hex_mark, address & UINT16_MAX);
    return shown;
}

char *rb_board_describe(const RbBoard *board)
{
    /* Translators: %s is a name, such as "ROMPLUS+". A card goes in a slot; a board is built in. */
    return g_strdup_printf(rb_board_has_slots(board) ? _("%s card") : _("%s board"), board->name);
}
