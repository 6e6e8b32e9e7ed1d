#include "app/debugger/cell.h"

GtkLabel *rb_cell_add(GtkGrid *grid, const char *text, int column, int row, int width)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "hexpand", TRUE, "ellipsize",
                                    PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);

    gtk_widget_add_css_class(label, "dim-label");
    gtk_grid_attach(grid, label, column, row, width, 1);
    return GTK_LABEL(label);
}

gboolean rb_cell_fill(GtkLabel *cell, const char *text, const char *style, gboolean marked)
{
    GtkWidget *widget = GTK_WIDGET(cell);

    if (g_str_equal(gtk_label_get_text(cell), text) && gtk_widget_has_css_class(widget, style) &&
        gtk_widget_has_css_class(widget, "marked") == marked)
        return FALSE;
    gtk_label_set_text(cell, text);
    gtk_widget_set_css_classes(widget,
                               (const char *[]){"cell", style, marked ? "marked" : NULL, NULL});
    return TRUE;
}
