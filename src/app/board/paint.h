/* Small strokes of the brush that the board's drawings share. Colours are 0xRRGGBB. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    double x, y, width, height;
} RbBox;

typedef struct {
    double size;
    PangoWeight weight;
    PangoAlignment alignment;
    int lines; /* At most; 0 means one. Longer text ends in an ellipsis. */
    double spacing;
} RbLettering;

/* Appends a drawing that is `width` by `height` units, scaled to the widget's width. It may reach
 * a little outside, for shadows. */
cairo_t *rb_paint_begin(GtkWidget *widget, GtkSnapshot *snapshot, double width, double height);

/* These set the source. */
void rb_paint_color(cairo_t *cr, guint32 color, double alpha);
void rb_paint_gradient(cairo_t *cr, RbBox box, guint32 top, guint32 bottom);

void rb_paint_box_path(cairo_t *cr, RbBox box, double radius);
void rb_paint_box(cairo_t *cr, RbBox box, double radius, guint32 color, double alpha);
void rb_paint_shaded_box(cairo_t *cr, RbBox box, double radius, guint32 top, guint32 bottom);
void rb_paint_shadow(cairo_t *cr, RbBox box, double radius);
void rb_paint_disc(cairo_t *cr, double x, double y, double radius, guint32 color, double alpha);
/* A disc that fades to nothing at its rim. */
void rb_paint_glow(cairo_t *cr, double x, double y, double radius, guint32 color, double alpha);
/* Plain text in the current source, centred vertically in the box. */
void rb_paint_text(cairo_t *cr, RbBox box, const char *text, RbLettering lettering);

/* The legs along both long sides of a dual in-line package, and the notch that marks pin 1. */
void rb_paint_legs(cairo_t *cr, RbBox body, int per_side, double length);
void rb_paint_notch(cairo_t *cr, RbBox body, double radius);

static inline RbBox rb_box_grow(RbBox box, double by)
{
    return (RbBox){box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by};
}
