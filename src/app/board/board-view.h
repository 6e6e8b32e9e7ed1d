/* The drawn board, with its sockets. It scales to the width that it is given.
 *
 * It moves chips between sockets itself. Its menu, keys and eject button first select the socket
 * and then use the window's actions, which apply to the selected one.
 *
 * Signals:
 *
 *   "selection-changed"
 *   "chip-dropped" (int socket, RbChip *chip)
 *   "files-dropped" (int socket, GdkFileList *files) */
#pragma once

#include "app/board/socket.h"
#include "project/project.h"

#define RB_TYPE_BOARD_VIEW (rb_board_view_get_type())
G_DECLARE_FINAL_TYPE(RbBoardView, rb_board_view, RB, BOARD_VIEW, GtkWidget)

/* Call it once, before the board is shown. */
void rb_board_view_set_project(RbBoardView *self, RbProject *project);

RbSocket *rb_board_view_get_socket(RbBoardView *self, int socket);
/* One socket is always selected, though it may be empty. For a hidden one, the last that is shown
 * is selected. */
int rb_board_view_get_selected(RbBoardView *self);
void rb_board_view_select(RbBoardView *self, int socket);
