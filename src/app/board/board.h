/* The drawn card, with its six sockets. It scales to the width that it is given.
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

#define RB_TYPE_BOARD (rb_board_get_type())
G_DECLARE_FINAL_TYPE(RbBoard, rb_board, RB, BOARD, GtkWidget)

/* Call it once, before the board is shown. */
void rb_board_set_project(RbBoard *self, RbProject *project);

RbSocket *rb_board_get_socket(RbBoard *self, int socket);
/* One socket is always selected, though it may be empty. */
int rb_board_get_selected(RbBoard *self);
void rb_board_select(RbBoard *self, int socket);
