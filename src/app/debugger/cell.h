/* The labels of a memory map's grid. Their styles are in debugger.css, under ".memory-map". */
#pragma once

#include <gtk/gtk.h>

/* A caption, until it is filled. Its width never depends on its text, so the picture stands still.
 */
GtkLabel *rb_cell_add(GtkGrid *grid, const char *text, int column, int row, int width);
/* Returns whether anything changed, which in most frames nothing has. */
gboolean rb_cell_fill(GtkLabel *cell, const char *text, const char *style, gboolean marked);
