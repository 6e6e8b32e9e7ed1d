#include "app/board/socket.h"

#include <glib/gi18n.h>

#include "app/board/socket-art.h"

/* A short call into a chip lasts less than a frame, so the light lingers. */
enum {
    FADE_MILLISECONDS = 600
};

struct _RbSocket {
    GtkButton parent;

    const RbBoard *board;
    int number;
    RbChip *chip;
    RbSummary summary;
    char *alert;
    gboolean selected;
    gboolean lit;
    gboolean lifted; /* The chip is being dragged. */
    double glow;
    AdwAnimation *fade;
};

G_DEFINE_FINAL_TYPE(RbSocket, rb_socket, GTK_TYPE_BUTTON)

static char *describe_contents(RbSocket *self)
{
    g_autofree char *count = rb_summary_count_entries(&self->summary);

    if (self->summary.blank)
        return g_strdup(_("Erased"));
    if (!rb_chip_is_edited(self->chip))
        return g_steal_pointer(&count);
    /* Translators: %s is "3 entries". It is small print on a chip's label, so keep it short. */
    return g_strdup_printf(_("%s, edited"), count);
}

/* NULL if nothing is wrong with the chip or its source. */
static char *describe_trouble(RbSocket *self)
{
    if (self->alert)
        return g_strdup(self->alert);
    if (self->chip && self->summary.health == RB_HEALTH_ERRORS)
        return rb_summary_describe_health(&self->summary);
    return NULL;
}

static void update(RbSocket *self)
{
    g_autofree char *trouble = describe_trouble(self);
    g_autofree char *label = rb_chip_name_in_socket(self->board, self->number, self->chip);
    /* Translators: %s is a computer, such as "Apple II". */
    g_autofree char *in_use = g_strdup_printf(_("In use by the %s"), self->board->computer);
    g_autofree char *contents = self->chip ? describe_contents(self) : NULL;
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    if (contents)
        g_strv_builder_add(builder, contents);
    if (self->selected)
        g_strv_builder_add(builder, _("Selected"));
    if (self->lit)
        g_strv_builder_add(builder, in_use);
    if (trouble)
        g_strv_builder_add(builder, trouble);

    g_auto(GStrv) lines = g_strv_builder_end(builder);
    g_autofree char *description = g_strjoinv("\n", lines);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), trouble);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static cairo_t *begin_drawing(RbSocket *self, GtkSnapshot *snapshot)
{
    const RbBox frame = rb_socket_measure(self->board->socket_pins, 0, 0);

    return rb_paint_begin(GTK_WIDGET(self), snapshot, frame.width, frame.height);
}

static void draw_chip(RbSocket *self, cairo_t *cr)
{
    /* A chip keeps its own colour from socket to socket. */
    static const guint32 stripes[] = {0x5EBD3E, 0xFFB900, 0xF78200, 0xE23838, 0x973999, 0x009CDF};
    g_autofree char *detail = describe_contents(self);
    const RbChipLook look = {
        .name = rb_chip_get_title(self->chip),
        .detail = detail,
        .stripe = stripes[g_str_hash(self->chip->name) % G_N_ELEMENTS(stripes)],
        .glow = self->glow,
        .alert = self->alert || self->summary.health == RB_HEALTH_ERRORS,
    };

    rb_socket_draw_chip(cr, self->board->socket_pins, &look);
}

static void rb_socket_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RbSocket *self = RB_SOCKET(widget);
    const int pins = self->board->socket_pins;
    const GtkStateFlags state = gtk_widget_get_state_flags(widget);
    cairo_t *cr = begin_drawing(self, snapshot);

    rb_socket_draw(cr, pins);
    if (!self->chip)
        rb_socket_draw_invitation(cr, pins, (state & GTK_STATE_FLAG_PRELIGHT) != 0);
    else if (!self->lifted)
        draw_chip(self, cr);
    cairo_destroy(cr);
}

static void rb_socket_state_flags_changed(GtkWidget *widget, GtkStateFlags previous)
{
    GTK_WIDGET_CLASS(rb_socket_parent_class)->state_flags_changed(widget, previous);
    if ((previous ^ gtk_widget_get_state_flags(widget)) & GTK_STATE_FLAG_PRELIGHT)
        gtk_widget_queue_draw(widget);
}

static GdkContentProvider *on_drag_prepare(RbSocket *self, double x, double y,
                                           GtkDragSource *source)
{
    if (!self->chip)
        return NULL;

    GtkWidget *widget = GTK_WIDGET(self);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    const graphene_size_t size = {(float)gtk_widget_get_width(widget),
                                  (float)gtk_widget_get_height(widget)};
    cairo_t *cr = begin_drawing(self, snapshot);

    draw_chip(self, cr);
    cairo_destroy(cr);

    g_autoptr(GdkPaintable) icon = gtk_snapshot_free_to_paintable(snapshot, &size);
    gtk_drag_source_set_icon(source, icon, (int)x, (int)y);
    return gdk_content_provider_new_typed(RB_TYPE_SOCKET, self);
}

static void set_lifted(RbSocket *self, gboolean lifted)
{
    self->lifted = lifted;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_begin(RbSocket *self)
{
    set_lifted(self, TRUE);
}

static void on_drag_end(RbSocket *self)
{
    set_lifted(self, FALSE);
}

static void set_glow(double glow, gpointer data)
{
    RbSocket *self = data;

    self->glow = glow;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

RbSocket *rb_socket_new(const RbBoard *board, int number)
{
    RbSocket *self = g_object_new(RB_TYPE_SOCKET, NULL);

    self->board = board;
    self->number = number;
    update(self);
    return self;
}

int rb_socket_get_number(RbSocket *self)
{
    return self->number;
}

void rb_socket_set_chip(RbSocket *self, const RbChip *chip)
{
    g_clear_pointer(&self->chip, rb_chip_unref);
    self->chip = chip ? rb_chip_copy(chip) : NULL;
    if (chip)
        self->summary = rb_chip_summarise(chip, self->number);
    update(self);
}

void rb_socket_set_selected(RbSocket *self, gboolean selected)
{
    if (selected == self->selected)
        return;
    self->selected = selected;
    if (selected)
        gtk_widget_add_css_class(GTK_WIDGET(self), "selected");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self), "selected");
    update(self);
}

void rb_socket_set_lit(RbSocket *self, gboolean lit)
{
    if (lit == self->lit)
        return;
    self->lit = lit;
    if (lit) {
        adw_animation_reset(self->fade);
        set_glow(1, self);
    } else {
        adw_animation_play(self->fade);
    }
    update(self);
}

void rb_socket_set_alert(RbSocket *self, const char *alert)
{
    if (g_strcmp0(alert, self->alert) == 0)
        return;
    g_free(self->alert);
    self->alert = g_strdup(alert);
    update(self);
}

static void rb_socket_dispose(GObject *object)
{
    RbSocket *self = RB_SOCKET(object);

    g_clear_object(&self->fade);
    g_clear_pointer(&self->chip, rb_chip_unref);
    g_clear_pointer(&self->alert, g_free);
    G_OBJECT_CLASS(rb_socket_parent_class)->dispose(object);
}

static void rb_socket_class_init(RbSocketClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_socket_dispose;
    widget_class->snapshot = rb_socket_snapshot;
    widget_class->state_flags_changed = rb_socket_state_flags_changed;
    gtk_widget_class_set_css_name(widget_class, "socket");
}

static void rb_socket_init(RbSocket *self)
{
    GtkDragSource *source = gtk_drag_source_new();

    self->fade = adw_timed_animation_new(GTK_WIDGET(self), 1, 0, FADE_MILLISECONDS,
                                         adw_callback_animation_target_new(set_glow, self, NULL));

    /* Ahead of the button's own gesture, which would keep the press to itself. */
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(source), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(source, "prepare", G_CALLBACK(on_drag_prepare), self);
    g_signal_connect_swapped(source, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(source, "drag-end", G_CALLBACK(on_drag_end), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(source));
}
