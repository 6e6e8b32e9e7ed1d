#include "app/debugger/memory-page.h"

#include <glib/gi18n.h>

#include "app/debugger/byte-view.h"
#include "app/debugger/view.h"
#include "bench/controls.h"

struct _RbMemoryPage {
    GtkBox parent_instance;

    RbDebugSession *session;
    RbBench *bench;
    RbByteSource source;

    GtkEditable *place_entry;
    GtkToggleButton *ram_button;
    GtkButton *watch_button;
    RbByteView *view;
    GtkScrollbar *scrollbar;
};

G_DEFINE_FINAL_TYPE(RbMemoryPage, rb_memory_page, GTK_TYPE_BOX)

static RbRange get_address_space(RbBench *bench)
{
    return (RbRange){0, UINT16_MAX + 1};
}

static void on_selected(RbMemoryPage *self)
{
    const uint16_t address = rb_byte_view_get_selection(self->view);
    g_autofree char *label = g_strdup_printf(
        rb_bench_has_watchpoint(self->bench, address) ? _("Stop Watching %s") : _("Watch %s"),
        rb_view_show_address(self->session, address).text);

    if (g_strcmp0(gtk_button_get_label(self->watch_button), label) != 0)
        gtk_button_set_label(self->watch_button, label);
}

static void on_place_entered(RbMemoryPage *self)
{
    int socket = RB_ANY_SOCKET;
    uint16_t address;

    if (rb_view_read_place(self->place_entry, self->session, &socket, &address)) {
        gtk_editable_set_text(self->place_entry, "");
        rb_byte_view_select(self->view, address);
        gtk_widget_grab_focus(GTK_WIDGET(self->view));
    }
}

static void write_ram(RbBench *bench, uint16_t address, uint8_t value)
{
    rb_bench_poke(bench, address, &value, 1);
}

static void on_ram_toggled(RbMemoryPage *self)
{
    const gboolean ram_only = gtk_toggle_button_get_active(self->ram_button);

    self->source.read = ram_only ? rb_bench_peek_ram : NULL;
    self->source.write = ram_only ? write_ram : NULL;
    rb_byte_view_refresh(self->view);
}

static void on_watch(GtkWidget *widget, const char *action, GVariant *parameter)
{
    RbMemoryPage *self = RB_MEMORY_PAGE(widget);
    const uint16_t address = rb_byte_view_get_selection(self->view);

    rb_bench_set_watchpoint(self->bench, address, !rb_bench_has_watchpoint(self->bench, address));
}

static void on_back_to_write(GtkWidget *widget, const char *action, GVariant *parameter)
{
    RbMemoryPage *self = RB_MEMORY_PAGE(widget);
    g_autoptr(GError) error = NULL;

    rb_debug_session_back_to_write(self->session, rb_byte_view_get_selection(self->view), &error);
    rb_view_complain(self, error);
}

GtkWidget *rb_memory_page_new(RbDebugSession *session)
{
    RbMemoryPage *self = g_object_new(RB_TYPE_MEMORY_PAGE, NULL);

    self->session = session;
    self->bench = rb_debug_session_get_bench(session);
    self->source = (RbByteSource){16, get_address_space};
    gtk_widget_set_visible(GTK_WIDGET(self->ram_button), rb_bench_hides_ram(self->bench));
    rb_byte_view_set_source(self->view, session, &self->source, self->scrollbar);
    return GTK_WIDGET(self);
}

static void rb_memory_page_class_init(RbMemoryPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(RB_TYPE_BYTE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("memory-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbMemoryPage, place_entry);
    gtk_widget_class_bind_template_child(widget_class, RbMemoryPage, ram_button);
    gtk_widget_class_bind_template_child(widget_class, RbMemoryPage, watch_button);
    gtk_widget_class_bind_template_child(widget_class, RbMemoryPage, view);
    gtk_widget_class_bind_template_child(widget_class, RbMemoryPage, scrollbar);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_place_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_ram_toggled);
    gtk_widget_class_install_action(widget_class, "memory.watch", NULL, on_watch);
    gtk_widget_class_install_action(widget_class, "memory.back-to-write", NULL, on_back_to_write);
}

static void rb_memory_page_init(RbMemoryPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
