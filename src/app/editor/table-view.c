#include "app/editor/table-view.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"
#include "app/editor/part.h"

enum {
    ROWS_AT_A_TIME = 24, /* Enough to fill the view. */
    SCROLL_MARGIN = 4,   /* Pixels */
};

struct _RbTableView {
    GtkBox parent_instance;

    GtkWidget *scroller;
    GtkAdjustment *adjustment;
    GtkBox *column;
    GtkBox *row_box;
    GtkWidget *add;
    AdwButtonContent *add_content;

    RbEditorModel *model;
    const RbEditorPart *part;
    RbVectorRow *rows[RB_MOST_VECTORS];
    int row_count;
    guint filling;
    int shown_vector; /* The selected one, once it has been scrolled to. */
};

G_DEFINE_FINAL_TYPE(RbTableView, rb_table_view, GTK_TYPE_BOX)

static int count_vectors(RbTableView *self)
{
    return rb_editor_model_get_analysis(self->model)->vector_count;
}

GtkAdjustment *rb_table_view_get_adjustment(RbTableView *self)
{
    return self->adjustment;
}

RbVectorRow *rb_table_view_get_row(RbTableView *self, int vector)
{
    return vector >= 0 && vector < self->row_count ? self->rows[vector] : NULL;
}

gboolean rb_table_view_locate(RbTableView *self, int vector, double *y)
{
    RbVectorRow *row = rb_table_view_get_row(self, vector);
    graphene_rect_t badge;

    if (!row || gtk_widget_get_height(GTK_WIDGET(row)) == 0 ||
        !gtk_widget_compute_bounds(rb_vector_row_get_piece(row, RB_ROW_BADGE), self->scroller,
                                   &badge))
        return FALSE;
    *y = badge.origin.y + badge.size.height / 2;
    return *y >= 0 && *y <= gtk_widget_get_height(self->scroller);
}

/* A new row has no place yet. It gets its turn when the scroll bar's range changes. */
static void scroll_to_selection(RbTableView *self)
{
    const int vector = rb_editor_model_get_vector(self->model);
    GtkWidget *row = GTK_WIDGET(rb_table_view_get_row(self, vector));
    graphene_rect_t bounds;

    if (vector == RB_NO_VECTOR)
        self->shown_vector = vector;
    if (vector == self->shown_vector || !row || gtk_widget_get_height(row) == 0 ||
        !gtk_widget_compute_bounds(row, GTK_WIDGET(self->column), &bounds))
        return;
    self->shown_vector = vector;
    rb_look_scroll_to(self->adjustment, bounds.origin.y, bounds.origin.y + bounds.size.height,
                      SCROLL_MARGIN);
}

static gboolean add_some_rows(gpointer data)
{
    RbTableView *self = data;
    const int end = MIN(self->row_count + ROWS_AT_A_TIME, count_vectors(self));

    for (; self->row_count < end; self->row_count++) {
        self->rows[self->row_count] = rb_vector_row_new(self->model, self->row_count);
        gtk_box_append(self->row_box, GTK_WIDGET(self->rows[self->row_count]));
    }
    self->filling = end < count_vectors(self) ? g_idle_add(add_some_rows, self) : 0;
    return G_SOURCE_REMOVE;
}

/* The last rows go, whichever entries did. The focus stays in the table. */
static void remove_spare_rows(RbTableView *self)
{
    const int count = count_vectors(self);

    while (self->row_count > count) {
        RbVectorRow *row = self->rows[--self->row_count];

        rb_vector_row_revert(row);
        if (count > 0 && gtk_widget_get_focus_child(GTK_WIDGET(self->row_box)) == GTK_WIDGET(row))
            gtk_widget_grab_focus(rb_vector_row_get_piece(self->rows[count - 1], RB_ROW_TARGET));
        gtk_box_remove(self->row_box, GTK_WIDGET(row));
    }
}

static void update(RbTableView *self)
{
    const RbTableEditor *table = self->part->table;
    const RbChipFormat *format = rb_editor_model_get_analysis(self->model)->format;
    const int entries = count_vectors(self) - format->hook_count;

    remove_spare_rows(self);
    for (int vector = 0; vector < self->row_count; vector++)
        rb_vector_row_update(self->rows[vector]);
    g_clear_handle_id(&self->filling, g_source_remove);
    add_some_rows(self);
    gtk_widget_set_sensitive(self->add, table && rb_editor_model_get_chip(self->model) &&
                                            entries < format->most_entries);
}

static void on_selected(RbTableView *self)
{
    for (int vector = 0; vector < MIN(self->row_count, count_vectors(self)); vector++)
        rb_vector_row_show_selection(self->rows[vector]);
    scroll_to_selection(self);
}

static void on_reset(RbTableView *self)
{
    self->shown_vector = RB_NO_VECTOR;
    gtk_adjustment_set_value(self->adjustment, 0);
}

void rb_table_view_add_entry(RbTableView *self)
{
    rb_add_entry_dialog_show(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->model,
                             self->part->table->adder);
}

static gboolean on_next_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    scroll_to_selection(RB_TABLE_VIEW(widget));
    return G_SOURCE_REMOVE;
}

/* The viewport is being laid out, and would not follow a scroll made now. */
static void on_range_changed(GtkWidget *widget)
{
    gtk_widget_add_tick_callback(widget, on_next_frame, NULL, NULL);
}

RbTableView *rb_table_view_new(RbEditorModel *model)
{
    RbTableView *self = g_object_new(RB_TYPE_TABLE_VIEW, NULL);

    self->model = g_object_ref(model);
    self->part = rb_editor_part_for_model(model);
    rb_look_set_label(self->row_box, "%s", _(self->part->rows_label));
    if (self->part->new_header)
        gtk_box_prepend(self->column, self->part->new_header(model));
    gtk_widget_set_visible(self->add, self->part->table != NULL);
    if (self->part->table)
        adw_button_content_set_label(self->add_content, _(self->part->table->add_label));
    rb_editor_model_observe(model, "reset", G_CALLBACK(on_reset), self);
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    rb_editor_model_observe(model, "selected", G_CALLBACK(on_selected), self);
    g_signal_connect_object(self->adjustment, "changed", G_CALLBACK(on_range_changed), self,
                            G_CONNECT_SWAPPED);
    update(self);
    return self;
}

static void rb_table_view_dispose(GObject *object)
{
    RbTableView *self = RB_TABLE_VIEW(object);

    if (self->model)
        g_signal_handlers_disconnect_by_data(self->model, self);
    g_clear_handle_id(&self->filling, g_source_remove);
    self->row_count = 0;
    G_OBJECT_CLASS(rb_table_view_parent_class)->dispose(object);
    g_clear_object(&self->model);
}

static void rb_table_view_class_init(RbTableViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_table_view_dispose;
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/table-view.ui");
    gtk_widget_class_bind_template_child(widget_class, RbTableView, scroller);
    gtk_widget_class_bind_template_child(widget_class, RbTableView, adjustment);
    gtk_widget_class_bind_template_child(widget_class, RbTableView, column);
    gtk_widget_class_bind_template_child(widget_class, RbTableView, row_box);
    gtk_widget_class_bind_template_child(widget_class, RbTableView, add);
    gtk_widget_class_bind_template_child(widget_class, RbTableView, add_content);
    gtk_widget_class_bind_template_callback(widget_class, rb_table_view_add_entry);
}

static void rb_table_view_init(RbTableView *self)
{
    self->shown_vector = RB_NO_VECTOR;
    gtk_widget_init_template(GTK_WIDGET(self));
}
