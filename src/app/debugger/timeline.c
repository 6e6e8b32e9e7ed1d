#include "app/debugger/timeline.h"

#include <glib/gi18n.h>

#include "app/debugger/view.h"
#include "app/editor/look.h"
#include "bench/time-travel.h"

struct _RbTimeline {
    GtkBox parent_instance;

    RbDebugSession *session;
    RbBench *bench;
    gboolean refreshing;
    guint seek; /* A drag moves faster than the bench can follow, so only the last move counts. */

    GtkWidget *slider;
    GtkAdjustment *position; /* In seconds from the end of the history, so never above 0. */
    GtkInscription *time;
};

G_DEFINE_FINAL_TYPE(RbTimeline, rb_timeline, GTK_TYPE_BOX)

static char *describe_distance(RbTimeline *self, uint64_t cycles)
{
    const double seconds = rb_bench_cycles_to_seconds(self->bench, cycles);

    if (cycles == 0)
        return g_strdup(_("Now"));
    if (seconds < 0.01)
        return g_strdup_printf(ngettext("−%u cycle", "−%u cycles", cycles), (unsigned)cycles);
    return g_strdup_printf(_("−%.2f s"), seconds);
}

static void refresh(RbTimeline *self)
{
    const uint64_t end = rb_bench_get_history_end(self->bench);
    const uint64_t span = end - rb_bench_get_history_start(self->bench);
    const uint64_t distance = end - rb_bench_get_cycles(self->bench);
    g_autofree char *text = describe_distance(self, distance);

    if (self->seek == 0) {
        self->refreshing = TRUE;
        gtk_adjustment_configure(self->position, -rb_bench_cycles_to_seconds(self->bench, distance),
                                 -rb_bench_cycles_to_seconds(self->bench, span), 0, 0.1, 1, 0);
        self->refreshing = FALSE;
    }
    gtk_inscription_set_text(self->time, text);
    rb_look_set_label(self->time, "%s", text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->slider), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                   text, -1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "timeline.present", distance > 0);
}

static gboolean seek(gpointer data)
{
    RbTimeline *self = data;
    const uint64_t end = rb_bench_get_history_end(self->bench);
    const double distance =
        -gtk_adjustment_get_value(self->position) / rb_bench_cycles_to_seconds(self->bench, 1);

    self->seek = 0;
    rb_debug_session_seek(self->session, end - MIN((uint64_t)(distance + 0.5), end));
    return G_SOURCE_REMOVE;
}

static void on_moved(RbTimeline *self)
{
    if (self->refreshing || self->seek != 0)
        return;
    self->seek = g_idle_add(seek, self);
    rb_runner_set_paused(rb_debug_session_get_runner(self->session), TRUE);
}

static void on_present(GtkWidget *widget, const char *action, GVariant *parameter)
{
    RbTimeline *self = RB_TIMELINE(widget);

    rb_debug_session_seek(self->session, rb_bench_get_history_end(self->bench));
}

GtkWidget *rb_timeline_new(RbDebugSession *session)
{
    RbTimeline *self = g_object_new(RB_TYPE_TIMELINE, NULL);

    self->session = session;
    self->bench = rb_debug_session_get_bench(session);
    rb_view_observe(self, session, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

static void rb_timeline_dispose(GObject *object)
{
    g_clear_handle_id(&RB_TIMELINE(object)->seek, g_source_remove);
    G_OBJECT_CLASS(rb_timeline_parent_class)->dispose(object);
}

static void rb_timeline_class_init(RbTimelineClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_timeline_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, RB_DEBUGGER_RESOURCE("timeline.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbTimeline, slider);
    gtk_widget_class_bind_template_child(widget_class, RbTimeline, position);
    gtk_widget_class_bind_template_child(widget_class, RbTimeline, time);
    gtk_widget_class_bind_template_callback(widget_class, on_moved);
    gtk_widget_class_install_action(widget_class, "timeline.present", NULL, on_present);
}

static void rb_timeline_init(RbTimeline *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
