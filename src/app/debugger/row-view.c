#include "app/debugger/row-view.h"

#include <math.h>

#include "app/editor/look.h"

enum {
    FEWEST_ROWS = 3,
    ROWS_PER_NOTCH = 3,
};

typedef struct {
    GPtrArray *rows; /* Of GtkInscription, whose text can change without a new layout. */
    int row_count, column_count;
    double unspent_scroll; /* Less than a row */
} RbRowViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(RbRowView, rb_row_view, GTK_TYPE_WIDGET)

static RbRowViewPrivate *get_private(gpointer self)
{
    return rb_row_view_get_instance_private(self);
}

static GtkWidget *get_row(RbRowView *self, int index)
{
    GPtrArray *rows = get_private(self)->rows;

    while (rows->len <= (guint)index) {
        GtkWidget *row = g_object_new(GTK_TYPE_INSCRIPTION, "text", "", "text-overflow",
                                      GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "wrap-mode",
                                      PANGO_WRAP_CHAR, NULL);

        gtk_widget_set_direction(row, GTK_TEXT_DIR_LTR);
        gtk_widget_set_parent(row, GTK_WIDGET(self));
        g_ptr_array_add(rows, row);
    }
    return rows->pdata[index];
}

static int measure_row(RbRowView *self, int index)
{
    int height;

    gtk_widget_measure(get_row(self, index), GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL,
                       NULL);
    return MAX(height, 1);
}

static double measure_character(RbRowView *self)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), "0");
    int width;

    pango_layout_get_size(layout, &width, NULL);
    return MAX(1.0, (double)width / PANGO_SCALE);
}

int rb_row_view_count_rows(RbRowView *self)
{
    return get_private(self)->row_count;
}

int rb_row_view_count_columns(RbRowView *self)
{
    return get_private(self)->column_count;
}

GtkWidget *rb_row_view_set_row(RbRowView *self, int row, const char *markup, const char *spoken)
{
    GtkWidget *widget = get_row(self, row);

    if (g_strcmp0(g_object_get_data(G_OBJECT(widget), "markup"), markup) != 0) {
        g_object_set_data_full(G_OBJECT(widget), "markup", g_strdup(markup), g_free);
        gtk_inscription_set_markup(GTK_INSCRIPTION(widget), markup);
    }
    rb_look_set_label(widget, "%s", spoken);
    return widget;
}

static void rb_row_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                int *minimum, int *natural, int *minimum_baseline,
                                int *natural_baseline)
{
    gtk_widget_measure(get_row(RB_ROW_VIEW(widget), 0), orientation, -1, minimum, NULL, NULL, NULL);
    if (orientation == GTK_ORIENTATION_VERTICAL)
        *minimum *= FEWEST_ROWS;
    *natural = *minimum;
    *minimum_baseline = *natural_baseline = -1;
}

static void rb_row_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    RbRowView *self = RB_ROW_VIEW(widget);
    RbRowViewPrivate *private = get_private(self);
    const int row_height = measure_row(self, 0);
    const int rows = MAX(1, height / row_height), columns = (int)(width / measure_character(self));

    if (rows != private->row_count || columns != private->column_count) {
        private->row_count = rows;
        private->column_count = columns;
        RB_ROW_VIEW_GET_CLASS(self)->resized(self);
    }
    while (private->rows->len > (guint)rows)
        g_ptr_array_remove_index(private->rows, private->rows->len - 1);
    for (int i = 0; i < rows; i++) {
        const GtkAllocation place = {0, i * row_height, width, measure_row(self, i)};

        gtk_widget_size_allocate(get_row(self, i), &place, -1);
    }
}

static gboolean on_scroll(RbRowView *self, double dx, double dy,
                          GtkEventControllerScroll *controller)
{
    RbRowViewPrivate *private = get_private(self);
    const gboolean is_wheel =
        gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
    double rows;

    private->unspent_scroll =
        modf(private->unspent_scroll + (is_wheel ? dy * ROWS_PER_NOTCH : dy / measure_row(self, 0)),
             &rows);
    RB_ROW_VIEW_GET_CLASS(self)->scrolled(self, (int)rows);
    return GDK_EVENT_STOP;
}

static void on_pressed(RbRowView *self, int presses, double x, double y)
{
    const int row = (int)y / measure_row(self, 0);
    graphene_point_t point;

    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (row >= 0 && row < get_private(self)->row_count &&
        gtk_widget_compute_point(GTK_WIDGET(self), get_row(self, row),
                                 &GRAPHENE_POINT_INIT((float)x, (float)y), &point))
        RB_ROW_VIEW_GET_CLASS(self)->pressed(self, row, point.x / measure_character(self), presses);
}

static gboolean on_key_pressed(RbRowView *self, guint key, guint code, GdkModifierType modifiers)
{
    return !(modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) &&
           RB_ROW_VIEW_GET_CLASS(self)->key_pressed(self, key);
}

static void rb_row_view_dispose(GObject *object)
{
    g_clear_pointer(&get_private(object)->rows, g_ptr_array_unref);
    G_OBJECT_CLASS(rb_row_view_parent_class)->dispose(object);
}

static void rb_row_view_class_init(RbRowViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_row_view_dispose;
    widget_class->measure = rb_row_view_measure;
    widget_class->size_allocate = rb_row_view_size_allocate;
    gtk_widget_class_set_css_name(widget_class, "rowview");
}

static void rb_row_view_init(RbRowView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkGesture *click = gtk_gesture_click_new();

    get_private(self)->rows = g_ptr_array_new_with_free_func((GDestroyNotify)gtk_widget_unparent);
    get_private(self)->row_count = 1;
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(widget, scroll);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    gtk_widget_set_focusable(widget, TRUE);
}
