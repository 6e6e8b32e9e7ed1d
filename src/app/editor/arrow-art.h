/* The shape of one arrow, from a knob at the left of a strip to a head at its right. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    double width;
    double from; /* The heights of its ends. */
    double to;
    int beyond; /* -1 or 1 if the target is out of sight above or below; then the head points so. */
    double lane; /* From 0 to 1: where it turns, so that neighbours do not lie on one another. */
} RbArrow;

void rb_arrow_draw(const RbArrow *arrow, cairo_t *cr, const GdkRGBA *colour, gboolean bold);
double rb_arrow_distance(const RbArrow *arrow, double x, double y);
