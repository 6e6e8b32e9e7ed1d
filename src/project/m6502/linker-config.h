/* The ld65 configuration of an assembly source: NAME.cfg beside NAME.s, or else chip.cfg there. */
#pragma once

#include "board/board.h"

/* Neither need exist. */
char *rb_linker_config_get_own_path(const char *source);
char *rb_linker_config_get_shared_path(const char *source);
/* NULL if there is none. */
char *rb_linker_config_find(const char *source);

/* The one socket of the board in which the source's configuration starts anything. It is 0 where
 * there are none or several, and on a board whose sockets are all alike. */
int rb_linker_config_find_socket(const char *source, const RbBoard *board);

/* Writes the built-in one. */
gboolean rb_linker_config_write(const char *path, const RbBoard *board, int socket, GError **error);
/* Sees that the source has one for the socket. It never changes one that is there. */
gboolean rb_linker_config_provide(const char *source, const RbBoard *board, int socket,
                                  GError **error);
