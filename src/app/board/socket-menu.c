#include "app/board/socket-menu.h"

#include <string.h>

void rb_menu_append_sockets(GMenu *menu, const RbBoard *board, const char *label,
                            const char *action)
{
    for (int socket = 1; socket <= board->socket_count; socket++) {
        g_autofree char *plain = rb_board_name_socket(board, socket);
        g_autoptr(GString) name = g_string_new(plain);
        g_autoptr(GString) text = g_string_new(label);

        /* Its first digit is the mnemonic, since markings may share their letters. */
        g_string_insert_c(name, (gssize)strcspn(plain, "0123456789"), '_');
        g_string_replace(text, "%s", name->str, 1);

        g_autoptr(GMenuItem) item = g_menu_item_new(text->str, NULL);
        g_menu_item_set_action_and_target(item, action, "i", socket);
        g_menu_append_item(menu, item);
    }
}
