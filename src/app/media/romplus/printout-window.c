#include "app/media/romplus/printout-window.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/media/romplus/saving.h"
#include "bench/romplus/apple2.h"
#include "bench/romplus/media/printout.h"

enum {
    REFRESH_MILLISECONDS = 100
};

struct _RbPrintoutWindow {
    AdwWindow parent;

    RbBench *bench;
    char *shown;
    size_t shown_size; /* As the bench counts it. */
    int shown_slot;
    guint refresh_source;

    GtkStack *pages;
    AdwStatusPage *empty_page;
    GtkTextView *paper;
};

G_DEFINE_FINAL_TYPE(RbPrintoutWindow, rb_printout_window, ADW_TYPE_WINDOW)

static int get_slot(RbPrintoutWindow *self)
{
    return apple2_slots_find(rb_bench_get_apple2(self->bench), APPLE2_CARD_PRINTER);
}

/* A user who has scrolled up to read, or selected some of it, is left in peace. */
static void append(RbPrintoutWindow *self, const char *text)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->paper);
    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->paper));
    const gboolean at_end =
        gtk_adjustment_get_value(scroll) + 2 * gtk_adjustment_get_page_size(scroll) >=
        gtk_adjustment_get_upper(scroll);
    GtkTextIter end;

    gtk_text_buffer_get_end_iter(buffer, &end);
    gtk_text_buffer_insert(buffer, &end, text, -1);
    if (at_end && gtk_widget_get_mapped(GTK_WIDGET(self->paper)) &&
        !gtk_text_buffer_get_has_selection(buffer))
        gtk_text_view_scroll_mark_onscreen(self->paper, gtk_text_buffer_get_mark(buffer, "end"));
}

static void refresh(gpointer data)
{
    RbPrintoutWindow *self = data;
    char *text = g_strdelimit(rb_bench_get_printout(self->bench), "\f", '\n');
    const gboolean grew = g_str_has_prefix(text, self->shown);
    g_autofree char *hint = g_strdup_printf(
        _("Type PR#%d to send the Apple’s output to the printer, and PR#0 to stop."),
        get_slot(self));

    if (!grew)
        gtk_text_buffer_set_text(gtk_text_view_get_buffer(self->paper), "", 0);
    append(self, grew ? text + strlen(self->shown) : text);
    g_free(self->shown);
    self->shown = text;
    self->shown_size = rb_bench_get_printout_size(self->bench);
    self->shown_slot = get_slot(self);
    self->refresh_source = 0;

    adw_status_page_set_description(self->empty_page, hint);
    gtk_stack_set_visible_child_name(self->pages, self->shown_size > 0 ? "paper" : "empty");
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "printout.save", self->shown_size > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "printout.clear", self->shown_size > 0);
}

static void queue_refresh(RbPrintoutWindow *self)
{
    if (!self->refresh_source)
        self->refresh_source = g_timeout_add_once(REFRESH_MILLISECONDS, refresh, self);
}

static void on_updated(RbPrintoutWindow *self)
{
    if (rb_bench_get_printout_size(self->bench) != self->shown_size ||
        get_slot(self) != self->shown_slot)
        queue_refresh(self);
}

GtkWindow *rb_printout_window_new(GtkWindow *parent, RbRunner *runner)
{
    RbPrintoutWindow *self = g_object_new(RB_TYPE_PRINTOUT_WINDOW, "transient-for", parent, NULL);

    self->bench = g_object_ref(rb_runner_get_bench(runner));
    g_signal_connect_object(runner, "updated", G_CALLBACK(on_updated), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->bench, "media-changed", G_CALLBACK(queue_refresh), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WINDOW(self);
}

static void on_save(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_save_medium_as(GTK_WINDOW(widget), RB_PRINTOUT_WINDOW(widget)->bench, RB_MEDIUM_PRINTOUT);
}

static void on_clear(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_remove_medium(GTK_WINDOW(widget), RB_PRINTOUT_WINDOW(widget)->bench, RB_MEDIUM_PRINTOUT);
}

static void rb_printout_window_dispose(GObject *object)
{
    RbPrintoutWindow *self = RB_PRINTOUT_WINDOW(object);

    g_clear_handle_id(&self->refresh_source, g_source_remove);
    g_clear_pointer(&self->shown, g_free);
    g_clear_object(&self->bench);
    G_OBJECT_CLASS(rb_printout_window_parent_class)->dispose(object);
}

static void rb_printout_window_class_init(RbPrintoutWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_printout_window_dispose;
    gtk_widget_class_install_action(widget_class, "printout.save", NULL, on_save);
    gtk_widget_class_install_action(widget_class, "printout.clear", NULL, on_clear);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "printout.save",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/media/romplus/printout-window.ui");
    gtk_widget_class_bind_template_child(widget_class, RbPrintoutWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, RbPrintoutWindow, empty_page);
    gtk_widget_class_bind_template_child(widget_class, RbPrintoutWindow, paper);
}

static void rb_printout_window_init(RbPrintoutWindow *self)
{
    GtkTextIter end;

    gtk_widget_init_template(GTK_WIDGET(self));
    self->shown = g_strdup("");
    gtk_text_buffer_get_end_iter(gtk_text_view_get_buffer(self->paper), &end);
    gtk_text_buffer_create_mark(gtk_text_view_get_buffer(self->paper), "end", &end, FALSE);
}
