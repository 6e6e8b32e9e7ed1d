/* What each board gives to the main window: its drawing, and any actions that only it has. */
#pragma once

#include "app/board/paint.h"
#include "app/window.h"

typedef struct {
    gboolean dark;
    int sockets; /* That are shown. */
    gboolean closed[RB_MOST_SWITCHES];
} RbBoardLook;

typedef struct {
    int width, height; /* In the units of socket-art.h. */
    int extra_height;  /* What the extra sockets add to that. */
    RbBox (*get_socket_box)(int socket);
    /* Everything but the sockets. */
    void (*draw)(cairo_t *cr, const RbBoardLook *look);
    const char *switches_title; /* For gettext; NULL where there are none. */
    /* May be NULL. The menus leave out an action that is not added. */
    void (*add_actions)(RbWindow *window);
} RbBoardPart;

const RbBoardPart *rb_board_get_part(const RbBoard *board);

extern const RbBoardPart rb_romplus_board_part;
extern const RbBoardPart rb_cbm8296_board_part;
extern const RbBoardPart rb_cpc_board_part;
