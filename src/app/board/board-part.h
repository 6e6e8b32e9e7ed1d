/* What each board gives to the main window: its drawing, and any actions that only it has. */
#pragma once

#include "app/board/paint.h"
#include "app/window.h"

typedef struct {
    gboolean dark;
    gboolean closed[RB_MOST_SWITCHES];
} RbBoardLook;

typedef struct {
    int width, height; /* In the units of socket-art.h. */
    int columns;       /* The sockets go along each row in turn. */
    RbBox (*get_socket_box)(int socket);
    /* Everything but the sockets. */
    void (*draw)(cairo_t *cr, const RbBoardLook *look);
    const char *switches_title; /* For gettext */
    /* May be NULL. The menus leave out an action that is not added. */
    void (*add_actions)(RbWindow *window);
} RbBoardPart;

const RbBoardPart *rb_board_get_part(const RbBoard *board);

extern const RbBoardPart rb_romplus_board_part;
extern const RbBoardPart rb_cbm8296_board_part;
