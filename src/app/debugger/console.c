#include "app/debugger/console.h"

#include <glib/gi18n.h>

#include "app/debugger/view.h"

enum {
    LINES_KEPT = 2000,
    LONGEST_ANSWER = 20000, /* Characters. A much longer line would take seconds to lay out. */
};

struct _RbConsole {
    GtkBox parent_instance;

    RbDebugSession *session;
    GPtrArray *steps; /* As they were typed. */
    guint recalled;   /* Their number, when the entry holds a new one. */

    GtkTextView *log;
    GtkEditable *entry;
};

G_DEFINE_FINAL_TYPE(RbConsole, rb_console, GTK_TYPE_BOX)

/* `tag` is one of those in the template, or NULL. */
static void print(RbConsole *self, const char *text, const char *tag)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->log);
    const gboolean is_cut = g_utf8_strlen(text, -1) > LONGEST_ANSWER;
    g_autofree char *kept = is_cut ? g_utf8_substring(text, 0, LONGEST_ANSWER) : g_strdup(text);
    g_autofree char *lines = g_strconcat(gtk_text_buffer_get_char_count(buffer) > 0 ? "\n" : "",
                                         g_strchomp(kept), is_cut ? "…" : "", NULL);
    GtkTextIter start, end;

    if (*kept == '\0')
        return;
    gtk_text_buffer_get_end_iter(buffer, &end);
    gtk_text_buffer_insert_with_tags_by_name(buffer, &end, lines, -1, tag, NULL);
    gtk_text_buffer_place_cursor(buffer, &end);

    gtk_text_buffer_get_start_iter(buffer, &start);
    gtk_text_buffer_get_iter_at_line(buffer, &end,
                                     MAX(0, gtk_text_buffer_get_line_count(buffer) - LINES_KEPT));
    gtk_text_buffer_delete(buffer, &start, &end);
    gtk_text_view_scroll_to_mark(self->log, gtk_text_buffer_get_insert(buffer), 0, TRUE, 0, 1);
}

static void on_entered(RbConsole *self)
{
    g_autofree char *line = g_strchug(g_strdup(gtk_editable_get_text(self->entry)));
    g_autofree char *echo = g_strconcat("> ", line, NULL);
    g_autoptr(GError) error = NULL;

    if (*line == '\0')
        return;
    print(self, echo, "step");

    g_autofree char *answer = rb_debug_session_take_step(self->session, line, &error);

    print(self, answer ? answer : error->message, answer ? NULL : "failure");
    g_ptr_array_add(self->steps, g_steal_pointer(&line));
    self->recalled = self->steps->len;
    gtk_editable_set_text(self->entry, "");
}

static gboolean on_key_pressed(RbConsole *self, guint key)
{
    if (key == GDK_KEY_Up && self->recalled > 0)
        self->recalled--;
    else if (key == GDK_KEY_Down && self->recalled < self->steps->len)
        self->recalled++;
    else
        return key == GDK_KEY_Up || key == GDK_KEY_Down;
    gtk_editable_set_text(
        self->entry, self->recalled < self->steps->len ? self->steps->pdata[self->recalled] : "");
    gtk_editable_set_position(self->entry, -1);
    return GDK_EVENT_STOP;
}

static void on_stopped(RbConsole *self)
{
    print(self, rb_debug_session_get_status(self->session), NULL);
}

GtkWidget *rb_console_new(RbDebugSession *session)
{
    RbConsole *self = g_object_new(RB_TYPE_CONSOLE, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(rb_debug_session_get_runner(session), "stopped", G_CALLBACK(on_stopped),
                            self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

static gboolean rb_console_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RB_CONSOLE(widget)->entry));
}

static void rb_console_finalize(GObject *object)
{
    g_ptr_array_unref(RB_CONSOLE(object)->steps);
    g_object_unref(RB_CONSOLE(object)->session);
    G_OBJECT_CLASS(rb_console_parent_class)->finalize(object);
}

static void rb_console_class_init(RbConsoleClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_console_finalize;
    widget_class->grab_focus = rb_console_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, RB_DEBUGGER_RESOURCE("console.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbConsole, log);
    gtk_widget_class_bind_template_child(widget_class, RbConsole, entry);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_key_pressed);
}

static void rb_console_init(RbConsole *self)
{
    self->steps = g_ptr_array_new_with_free_func(g_free);
    gtk_widget_init_template(GTK_WIDGET(self));
    rb_view_steady_text(self->log);
}
