/* The drawing of a DIP-24 socket, and of a labelled EPROM in it. */
#pragma once

#include "app/board/paint.h"

enum {
    RB_SOCKET_WIDTH = 168,
    RB_SOCKET_HEIGHT = 86,
    RB_SOCKET_PINS_PER_SIDE = 12,
};

typedef struct {
    const char *name;
    const char *detail; /* The label's small print. */
    guint32 stripe;     /* The colour along the label's edge. */
    double glow;        /* From 0 to 1, while the machine has the chip selected. */
    gboolean alert;
} RbChipLook;

void rb_socket_draw(cairo_t *cr);
void rb_socket_draw_invitation(cairo_t *cr, gboolean hovered);
void rb_socket_draw_chip(cairo_t *cr, const RbChipLook *look);
