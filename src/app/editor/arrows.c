#include "app/editor/arrows.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/arrow-art.h"
#include "app/editor/look.h"
#include "app/editor/part.h"

enum {
    REACH = 12,        /* How near the pointer must be to an arrow, in pixels. */
    SCROLL_ZONE = 12,  /* At the top and the bottom, while dragging. */
    SCROLL_SPEED = 14, /* Pixels a second, for each pixel into that zone. */
    MANY_ARROWS = 10,  /* From so many on, those that lead out of sight are only stubs. */
    STUB_LENGTH = 15,
    UNFOLD_DELAY = 500 * G_TIME_SPAN_MILLISECOND,
};

typedef struct {
    int vector; /* Or RB_NO_VECTOR. */
    gboolean moved;
    double x, y;
    RbPick pick;
    uint16_t address;
    gint64 picked_at;
    gint64 last_frame;
    guint tick;
} Drag;

struct _RbArrows {
    GtkWidget parent_instance;

    RbEditorModel *model;
    gboolean can_retarget;
    RbTableView *table;
    RbListingView *listing;
    GtkGesture *gesture;
    int hovered;
    Drag drag;
};

G_DEFINE_FINAL_TYPE(RbArrows, rb_arrows, GTK_TYPE_WIDGET)

/* Fails when the row is scrolled out of sight. */
static gboolean get_arrow(RbArrows *self, int vector, RbArrow *arrow)
{
    const int count = rb_editor_model_get_analysis(self->model)->vector_count;
    const double height = gtk_widget_get_height(GTK_WIDGET(self));
    const gboolean dragged = self->drag.vector == vector && self->drag.moved;
    const uint16_t target =
        dragged ? self->drag.address : rb_editor_model_get_target(self->model, vector);
    double from, to = self->drag.y;

    if (!rb_table_view_locate(self->table, vector, &from))
        return FALSE;
    if ((!dragged || self->drag.pick == RB_PICK_LINE) &&
        !rb_listing_view_locate(self->listing, target, &to))
        return FALSE;
    *arrow = (RbArrow){
        .width = gtk_widget_get_width(GTK_WIDGET(self)),
        .from = from,
        .to = CLAMP(to, 1, height - 1),
        .beyond = (to > height) - (to < 0),
        .lane = (double)vector / MAX(count - 1, 1),
    };
    if (arrow->to > arrow->from)
        arrow->lane = 1 - arrow->lane;
    if (arrow->beyond && count >= MANY_ARROWS &&
        vector != rb_editor_model_get_vector(self->model)) {
        arrow->to = from + arrow->beyond * STUB_LENGTH;
        arrow->lane = 0.2;
    }
    return TRUE;
}

static int find_vector(RbArrows *self, double x, double y)
{
    double nearest = REACH;
    int found = RB_NO_VECTOR;
    RbArrow arrow;

    for (int vector = 0; vector < rb_editor_model_get_analysis(self->model)->vector_count;
         vector++) {
        if (!get_arrow(self, vector, &arrow))
            continue;

        /* Where several arrows meet, the selected one is on top. */
        const double distance =
            rb_arrow_distance(&arrow, x, y) - (vector == rb_editor_model_get_vector(self->model));

        if (distance <= nearest) {
            nearest = distance;
            found = vector;
        }
    }
    return found;
}

static void draw_vector(RbArrows *self, cairo_t *cr, int vector, gboolean bold)
{
    RbArrow arrow;

    if (!get_arrow(self, vector, &arrow))
        return;

    RbVectorRow *row = rb_table_view_get_row(self->table, vector);
    GdkRGBA colour = rb_look_foreground(rb_vector_row_get_piece(row, RB_ROW_BADGE), 1);

    if (!bold && (arrow.beyond || self->drag.moved))
        colour.alpha *= 0.45F;
    rb_arrow_draw(&arrow, cr, &colour, bold);
}

static void rb_arrows_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RbArrows *self = RB_ARROWS(widget);
    const int selected = rb_editor_model_get_vector(self->model);
    const graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                                      (float)gtk_widget_get_height(widget));
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);

    for (int vector = 0; vector < rb_editor_model_get_analysis(self->model)->vector_count;
         vector++) {
        if (vector != selected)
            draw_vector(self, cr, vector, vector == self->hovered);
    }
    if (selected != RB_NO_VECTOR)
        draw_vector(self, cr, selected, TRUE);
    cairo_destroy(cr);
}

static void on_motion(RbArrows *self, double x, double y)
{
    const int hovered = self->drag.vector == RB_NO_VECTOR ? find_vector(self, x, y) : self->hovered;
    const char *cursor = self->can_retarget ? "grab" : "pointer";

    if (hovered != self->hovered) {
        self->hovered = hovered;
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), hovered == RB_NO_VECTOR ? NULL : cursor);
        gtk_widget_queue_draw(GTK_WIDGET(self));
    }
}

static void on_leave(RbArrows *self)
{
    on_motion(self, -G_MAXFLOAT, 0);
}

/* Going back over the table lets go of the line, and a drop there changes nothing. */
static void follow_pointer(RbArrows *self)
{
    Drag *drag = &self->drag;
    const double y = CLAMP(drag->y, 0, gtk_widget_get_height(GTK_WIDGET(self)) - 1);
    uint16_t address = 0;
    const RbPick pick =
        drag->x < 0 ? RB_PICK_NOTHING : rb_listing_view_pick(self->listing, y, &address);

    if (pick != drag->pick || address != drag->address) {
        drag->pick = pick;
        drag->address = address;
        drag->picked_at = g_get_monotonic_time();
        rb_editor_model_select_address(self->model, address);
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Scrolls near the edges, and opens a fold that the pointer rests on. */
static gboolean on_drag_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    RbArrows *self = RB_ARROWS(widget);
    Drag *drag = &self->drag;
    GtkAdjustment *scroll = rb_listing_view_get_adjustment(self->listing);
    const gint64 now = g_get_monotonic_time();
    const double seconds = (double)(now - drag->last_frame) / G_TIME_SPAN_SECOND;
    const double past =
        drag->y - CLAMP(drag->y, SCROLL_ZONE, (double)gtk_widget_get_height(widget) - SCROLL_ZONE);

    drag->last_frame = now;
    if (!drag->moved)
        return G_SOURCE_CONTINUE;
    gtk_adjustment_set_value(scroll,
                             gtk_adjustment_get_value(scroll) + past * SCROLL_SPEED * seconds);
    follow_pointer(self);
    if (drag->pick == RB_PICK_FOLD && now - drag->picked_at > UNFOLD_DELAY)
        rb_listing_view_unfold(self->listing, drag->address);
    return G_SOURCE_CONTINUE;
}

static void stop_drag(RbArrows *self)
{
    if (self->drag.tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->drag.tick);
    self->drag = (Drag){RB_NO_VECTOR};
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_begin(RbArrows *self, double x, double y)
{
    const int vector = find_vector(self, x, y);

    if (vector == RB_NO_VECTOR) {
        gtk_gesture_set_state(self->gesture, GTK_EVENT_SEQUENCE_DENIED);
        return;
    }
    gtk_gesture_set_state(self->gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    if (!self->can_retarget) {
        rb_editor_model_show_vector(self->model, vector);
        return;
    }
    /* The focus is for Escape. Taking it also commits an address that is being typed. */
    gtk_widget_grab_focus(GTK_WIDGET(self));
    rb_editor_model_select_vector(self->model, vector);
    self->drag = (Drag){vector, .x = x, .y = y, .last_frame = g_get_monotonic_time()};
    self->drag.tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_drag_tick, NULL, NULL);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "grabbing");
}

static void on_drag_update(RbArrows *self, double dx, double dy)
{
    double x, y;

    if (self->drag.vector == RB_NO_VECTOR ||
        !gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(self->gesture), &x, &y))
        return;
    self->drag.x = x + dx;
    self->drag.y = y + dy;
    self->drag.moved |= gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)dx, (int)dy);
    if (self->drag.moved)
        follow_pointer(self);
}

static void on_drag_end(RbArrows *self, double dx, double dy)
{
    on_drag_update(self, dx, dy);

    const Drag drag = self->drag;

    stop_drag(self);
    if (!rb_table_view_get_row(self->table, drag.vector))
        return;
    if (drag.pick == RB_PICK_LINE)
        rb_vector_row_retarget(rb_table_view_get_row(self->table, drag.vector), drag.address);
    else if (!drag.moved)
        rb_editor_model_show_vector(self->model, drag.vector);
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    const gboolean dragging = RB_ARROWS(widget)->drag.vector != RB_NO_VECTOR;

    stop_drag(RB_ARROWS(widget));
    return dragging;
}

/* The rows do by keyboard all that the arrows do, so Tab passes over the strip. */
static gboolean rb_arrows_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return FALSE;
}

RbArrows *rb_arrows_new(RbEditorModel *model, RbTableView *table, RbListingView *listing)
{
    RbArrows *self = g_object_new(RB_TYPE_ARROWS, NULL);
    GtkAdjustment *const adjustments[] = {rb_table_view_get_adjustment(table),
                                          rb_listing_view_get_adjustment(listing)};

    self->model = g_object_ref(model);
    self->can_retarget = rb_editor_part_for_model(model)->table != NULL;
    self->table = table;
    self->listing = listing;
    rb_editor_model_observe(model, "reset", G_CALLBACK(stop_drag), self);
    rb_editor_model_observe(model, "changed", G_CALLBACK(gtk_widget_queue_draw), self);
    rb_editor_model_observe(model, "selected", G_CALLBACK(gtk_widget_queue_draw), self);
    for (size_t i = 0; i < G_N_ELEMENTS(adjustments); i++)
        g_signal_connect_object(adjustments[i], "notify", G_CALLBACK(gtk_widget_queue_draw), self,
                                G_CONNECT_SWAPPED);
    g_signal_connect_object(listing, "rows-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    return self;
}

static void rb_arrows_finalize(GObject *object)
{
    g_object_unref(RB_ARROWS(object)->model);
    G_OBJECT_CLASS(rb_arrows_parent_class)->finalize(object);
}

static void rb_arrows_class_init(RbArrowsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_arrows_finalize;
    widget_class->snapshot = rb_arrows_snapshot;
    widget_class->focus = rb_arrows_focus;
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, on_escape, NULL);
    gtk_widget_class_set_css_name(widget_class, "arrows");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void rb_arrows_init(RbArrows *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();

    self->hovered = self->drag.vector = RB_NO_VECTOR;
    self->gesture = gtk_gesture_drag_new();
    g_signal_connect_swapped(self->gesture, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(self->gesture, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(self->gesture, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(self->gesture, "cancel", G_CALLBACK(stop_drag), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(self->gesture));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    rb_look_set_label(self, "%s", _("Arrows from the table to the code"));
}
