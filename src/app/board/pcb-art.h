/* The drawings of a circuit board and its small parts, from which each board makes its own. */
#pragma once

#include "app/board/paint.h"

/* `trace_outline` makes the path of the board's edge. */
void rb_pcb_draw_laminate(cairo_t *cr, void (*trace_outline)(cairo_t *cr), double height,
                          gboolean dark);
void rb_pcb_use_trace_color(cairo_t *cr, gboolean dark);
void rb_pcb_draw_via(cairo_t *cr, double x, double y);
/* One contact of an edge connector. */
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
