#include "app/board/socket-menu.h"

/* The first digit that no other socket has taken, since markings may share their letters. */
static void mark_mnemonic(GString *name, gboolean taken[10])
{
    for (gsize i = 0; i < name->len; i++) {
        const int digit = g_ascii_digit_value(name->str[i]);

        if (digit >= 0 && !taken[digit]) {
            taken[digit] = TRUE;
            g_string_insert_c(name, (gssize)i, '_');
            return;
        }
    }
}

void rb_menu_append_sockets(GMenu *menu, const RbBoard *board, const char *label,
                            const char *action)
{
    gboolean taken[10] = {FALSE};

    for (int socket = 1; socket <= board->socket_count; socket++) {
        g_autofree char *plain = rb_board_name_socket(board, socket);
        g_autoptr(GString) name = g_string_new(plain);
        g_autoptr(GString) text = g_string_new(label);

        mark_mnemonic(name, taken);
        g_string_replace(text, "%s", name->str, 1);

        g_autoptr(GMenuItem) item = g_menu_item_new(text->str, NULL);
        g_menu_item_set_action_and_target(item, action, "i", socket);
        g_menu_append_item(menu, item);
    }
}
