#include "app/debugger/breach-view.h"

#include <glib/gi18n.h>

#include "app/debugger/view.h"

struct _RbBreachView {
    GtkBox parent_instance;

    GtkLabel *message, *details;
    GtkActionable *editor_button, *back_button;
};

G_DEFINE_FINAL_TYPE(RbBreachView, rb_breach_view, GTK_TYPE_BOX)

static char *describe_details(const RbBreach *breach, unsigned others)
{
    const unsigned long count = (unsigned long)MIN(breach->count, G_MAXULONG);
    GString *text = g_string_new(breach->rule);

    g_string_append(text, " · ");
    g_string_append_printf(text, ngettext("%lu time", "%lu times", count), count);
    if (others > 0) {
        g_string_append(text, " · ");
        g_string_append_printf(
            text, ngettext("%u more in the debugger", "%u more in the debugger", others), others);
    }
    return g_string_free(text, FALSE);
}

static void update_label(GtkLabel *label, const char *text)
{
    if (!g_str_equal(gtk_label_get_text(label), text))
        gtk_label_set_text(label, text);
}

void rb_breach_view_show(RbBreachView *self, RbBench *bench, const RbBreach *breach,
                         unsigned others)
{
    g_autofree char *details = describe_details(breach, others);

    update_label(self->message, breach->message);
    update_label(self->details, details);
    gtk_widget_set_visible(GTK_WIDGET(self->editor_button),
                           rb_bench_find_socket(bench, breach->socket, breach->address) !=
                               RB_ANY_SOCKET);
    gtk_actionable_set_action_target(self->editor_button, "(iq)", breach->socket, breach->address);
    gtk_actionable_set_action_target(self->back_button, "u", breach->number);
}

static void rb_breach_view_class_init(RbBreachViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("breach-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbBreachView, message);
    gtk_widget_class_bind_template_child(widget_class, RbBreachView, details);
    gtk_widget_class_bind_template_child(widget_class, RbBreachView, editor_button);
    gtk_widget_class_bind_template_child(widget_class, RbBreachView, back_button);
}

static void rb_breach_view_init(RbBreachView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
