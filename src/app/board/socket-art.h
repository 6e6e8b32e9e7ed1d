/* The drawing of a dual in-line socket, and of a labelled EPROM in it. Its width follows from the
 * number of its pins. */
#pragma once

#include "app/board/paint.h"

typedef struct {
    const char *name;
    const char *detail; /* The label's small print. */
    guint32 stripe;     /* The colour along the label's edge. */
    double glow;        /* From 0 to 1, while the machine has the chip selected. */
    gboolean alert;
} RbChipLook;

/* The place of a socket whose top left corner is there. */
RbBox rb_socket_measure(int pins, double x, double y);
/* How far from its left edge a pair of pins is. They count from 0. */
double rb_socket_locate_pins(int pair);

void rb_socket_draw(cairo_t *cr, int pins);
void rb_socket_draw_invitation(cairo_t *cr, int pins, gboolean hovered);
void rb_socket_draw_chip(cairo_t *cr, int pins, const RbChipLook *look);
