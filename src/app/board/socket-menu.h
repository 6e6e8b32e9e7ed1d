/* Menu items that lead to a board's sockets. */
#pragma once

#include <gio/gio.h>

#include "board/board.h"

/* Appends an item for each socket, whose number is the action's target. `label` is translated, and
 * has %s for the socket's name. */
void rb_menu_append_sockets(GMenu *menu, const RbBoard *board, const char *label,
                            const char *action);
