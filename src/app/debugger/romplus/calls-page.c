#include "app/debugger/romplus/calls-page.h"

#include <string.h>

#include "app/debugger/view.h"
#include "bench/romplus/card-trace.h"

struct _RbCallsPage {
    GtkBox parent_instance;

    RbBench *bench;

    GtkWidget *placeholder;
    GtkTextView *log;
};

G_DEFINE_FINAL_TYPE(RbCallsPage, rb_calls_page, GTK_TYPE_BOX)

/* Replaces only the end that differs, which keeps the reader's place and selection, and scrolls to
 * it if it has new lines. */
static void update_log(GtkTextView *view, const char *text)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(view);
    GtkTextIter start, end;

    gtk_text_buffer_get_bounds(buffer, &start, &end);

    g_autofree char *old = gtk_text_iter_get_text(&start, &end);
    const char *rest = text;

    if (g_str_equal(old, text))
        return;
    for (; gtk_text_iter_get_char(&start) == g_utf8_get_char(rest); rest = g_utf8_next_char(rest))
        gtk_text_iter_forward_char(&start);
    gtk_text_buffer_delete(buffer, &start, &end);
    gtk_text_buffer_insert(buffer, &end, rest, -1);
    if (strchr(rest, '\n')) {
        gtk_text_buffer_place_cursor(buffer, &end);
        gtk_text_view_scroll_to_mark(view, gtk_text_buffer_get_insert(buffer), 0, TRUE, 0, 1);
    }
}

static void refresh(RbCallsPage *self)
{
    g_autofree char *calls = g_strchomp(rb_bench_describe_calls(self->bench));

    update_log(self->log, calls);
    gtk_widget_set_visible(self->placeholder, *calls == '\0');
}

GtkWidget *rb_calls_page_new(RbDebugSession *session)
{
    RbCallsPage *self = g_object_new(RB_TYPE_CALLS_PAGE, NULL);

    self->bench = rb_debug_session_get_bench(session);
    rb_view_observe(self, session, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

static void rb_calls_page_class_init(RbCallsPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("romplus/calls-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbCallsPage, placeholder);
    gtk_widget_class_bind_template_child(widget_class, RbCallsPage, log);
}

static void rb_calls_page_init(RbCallsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    rb_view_steady_text(self->log);
}
