/* The drawings of a circuit board and its small parts, from which each board makes its own. */
#pragma once

#include "app/board/paint.h"

/* An edge connector: a row of fingers on a tab that hangs from the board's lower edge. */
typedef struct {
    double left, top;
    int fingers;
} RbEdgeConnector;

enum {
    RB_PCB_CORNER = 9,
    RB_PCB_TAB_DEPTH = 36,
};

/* Makes the path of a board that has rounded corners and an edge connector. */
void rb_pcb_trace_card(cairo_t *cr, RbBox body, RbEdgeConnector connector);
/* Fills the present path, which is the board's edge. */
void rb_pcb_draw_laminate(cairo_t *cr, double height, gboolean dark);
/* These stroke the present path, as thin traces or as the supply's wide one. */
void rb_pcb_stroke_signals(cairo_t *cr, gboolean dark);
void rb_pcb_stroke_supply(cairo_t *cr, gboolean dark);
void rb_pcb_draw_via(cairo_t *cr, double x, double y);

/* The middle of a finger, across the board. They count from 0. */
double rb_pcb_locate_finger(RbEdgeConnector connector, int finger);
/* Adds a trace that rises from a finger, leans over to `x` at 45 degrees, and goes on to `top`. */
void rb_pcb_trace_from_finger(cairo_t *cr, RbEdgeConnector connector, int finger, double bend,
                              double x, double top);
void rb_pcb_draw_connector(cairo_t *cr, RbEdgeConnector connector);
void rb_pcb_draw_finger(cairo_t *cr, RbBox box);

/* White print: centred in the box; the board's name; and a line above a socket. */
void rb_pcb_draw_silk(cairo_t *cr, RbBox box, const char *text, double size);
void rb_pcb_draw_name(cairo_t *cr, RbBox box, const char *name);
void rb_pcb_draw_caption(cairo_t *cr, RbBox socket, const char *text);

void rb_pcb_draw_chip(cairo_t *cr, RbBox body, int pins, const char *marking);
void rb_pcb_draw_resistor(cairo_t *cr, double x, double y);
void rb_pcb_draw_capacitor(cairo_t *cr, double x, double y);

/* A header's body, one of its pins, and a link across two of them. */
void rb_pcb_draw_header(cairo_t *cr, RbBox body);
void rb_pcb_draw_pin(cairo_t *cr, double x, double y);
void rb_pcb_draw_link(cairo_t *cr, RbBox link);
