/* As many rows of monospaced text as fit, with no model behind them: a window on something too
 * large or too changeable for a list. A subclass decides what they show. */
#pragma once

#include <gtk/gtk.h>

#define RB_TYPE_ROW_VIEW (rb_row_view_get_type())
G_DECLARE_DERIVABLE_TYPE(RbRowView, rb_row_view, RB, ROW_VIEW, GtkWidget)

struct _RbRowViewClass {
    GtkWidgetClass parent_class;

    /* There is another number of rows or columns. It may only set rows. */
    void (*resized)(RbRowView *self);
    void (*scrolled)(RbRowView *self, int rows);
    /* `column` is in characters, and negative in the margin. */
    void (*pressed)(RbRowView *self, int row, double column, int presses);
    /* Only keys without Ctrl or Alt. Returns whether it took the key. */
    gboolean (*key_pressed)(RbRowView *self, guint key);
};

/* At least 1. */
int rb_row_view_count_rows(RbRowView *self);
int rb_row_view_count_columns(RbRowView *self);

/* `spoken` is for a screen reader. Returns the row, to be given style classes. */
GtkWidget *rb_row_view_set_row(RbRowView *self, int row, const char *markup, const char *spoken);
