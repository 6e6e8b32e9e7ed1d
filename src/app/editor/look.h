/* How the editor's views show the same things in the same way. The colours are in
 * ui/editor/editor.css. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

/* The widget's own text colour, or a colour that the style sheet names. */
GdkRGBA rb_look_foreground(GtkWidget *widget, float alpha);
GdkRGBA rb_look_named(GtkWidget *widget, const char *name, float alpha);
GdkRGBA rb_look_use(GtkWidget *widget, RbUse use, float alpha);

/* The style class that gives an entry its colour, or a hook's for a negative one. */
const char *rb_look_entry_class(int entry);

/* Shows a finding's icon, or hides the image for NULL. */
void rb_look_show_finding(GtkImage *image, const RbFinding *finding);

/* "C807  JSR COUT  print a character", as markup for a monospaced label. */
char *rb_look_line_markup(const RbLine *line);

/* Hides the label for NULL. */
void rb_look_show_text(GtkLabel *label, const char *text);
void rb_look_set_class(GtkWidget *widget, const char *name, gboolean present);
void rb_look_set_label(gpointer accessible, const char *format, ...) G_GNUC_PRINTF(2, 3);
void rb_look_set_description(gpointer accessible, const char *description);
void rb_look_set_tooltip(GtkWidget *widget, const char *text);

/* Scrolls as little as will show the span with `margin` around it. */
void rb_look_scroll_to(GtkAdjustment *adjustment, double top, double bottom, double margin);
