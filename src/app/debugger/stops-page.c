#include "app/debugger/stops-page.h"

#include <glib/gi18n.h>

#include "app/debugger/view.h"
#include "app/editor/look.h"

struct _RbStopsPage {
    GtkBox parent_instance;

    RbDebugSession *session;
    RbBench *bench;

    GtkEditable *place_entry;
    GtkListBox *list;
};

G_DEFINE_FINAL_TYPE(RbStopsPage, rb_stops_page, GTK_TYPE_BOX)

static GtkWidget *add_row(RbStopsPage *self, const char *text, RbBreakpoint place,
                          const char *remove_action)
{
    const RbCodeLine line = rb_disassembler_get_line(
        rb_debug_session_get_disassembler(self->session), place.socket, place.address);
    g_autofree char *title = line.label ? g_strdup_printf("%s (%s)", text, line.label) : NULL;
    GtkWidget *row = gtk_list_box_row_new(), *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *button = gtk_button_new_from_icon_name("user-trash-symbolic");

    gtk_widget_add_css_class(button, "flat");
    gtk_widget_set_tooltip_text(button, _("Remove"));
    rb_look_set_label(button, _("Remove: %s"), text);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "(iq)", place.socket, place.address);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), remove_action);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", title ? title : text, "xalign", 0.0,
                                "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(GTK_BOX(box), button);
    gtk_list_box_row_set_child(GTK_LIST_BOX_ROW(row), box);
    rb_look_set_label(row, "%s", title ? title : text);
    gtk_list_box_append(self->list, row);
    return row;
}

static void add_breakpoint(RbStopsPage *self, RbBreakpoint place)
{
    const RbAddressText address = rb_view_show_address(self->session, place.address);
    g_autofree char *text = place.socket == RB_ANY_SOCKET
                                ? g_strdup_printf(_("Break at %s"), address.text)
                                : g_strdup_printf(_("Break at %s in socket %s"), address.text,
                                                  rb_view_name_socket(self->session, place.socket));
    GtkActionable *row = GTK_ACTIONABLE(add_row(self, text, place, "stops.remove-breakpoint"));

    gtk_actionable_set_action_target(row, "(iq)", place.socket, place.address);
    gtk_actionable_set_action_name(row, "debugger.show-code");
}

static void add_watchpoint(RbStopsPage *self, uint16_t address)
{
    g_autofree char *text =
        g_strdup_printf(_("Watch writes to %s"), rb_view_show_address(self->session, address).text);
    GtkWidget *row =
        add_row(self, text, (RbBreakpoint){address, RB_ANY_SOCKET}, "stops.remove-watchpoint");

    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), FALSE);
}

static void rebuild(RbStopsPage *self)
{
    const GArray *breakpoints = rb_bench_get_breakpoints(self->bench);
    const GArray *watchpoints = rb_bench_get_watchpoints(self->bench);
    GtkListBoxRow *row;

    if (gtk_widget_get_focus_child(GTK_WIDGET(self->list)))
        gtk_widget_grab_focus(GTK_WIDGET(self->place_entry));
    while ((row = gtk_list_box_get_row_at_index(self->list, 0)))
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    for (guint i = 0; i < breakpoints->len; i++)
        add_breakpoint(self, g_array_index(breakpoints, RbBreakpoint, i));
    for (guint i = 0; i < watchpoints->len; i++)
        add_watchpoint(self, g_array_index(watchpoints, uint16_t, i));
}

static void set_stop(RbStopsPage *self, const char *action, RbBreakpoint place, gboolean set)
{
    if (g_str_has_suffix(action, "breakpoint"))
        rb_bench_set_breakpoint(self->bench, place, set);
    else
        rb_bench_set_watchpoint(self->bench, place.address, set);
}

static void on_add(GtkWidget *widget, const char *action, GVariant *parameter)
{
    RbStopsPage *self = RB_STOPS_PAGE(widget);
    RbBreakpoint place = {.socket = RB_ANY_SOCKET};

    if (rb_view_read_place(self->place_entry, self->session, &place.socket, &place.address)) {
        gtk_editable_set_text(self->place_entry, "");
        set_stop(self, action, place, TRUE);
    }
}

static void on_remove(GtkWidget *widget, const char *action, GVariant *parameter)
{
    RbBreakpoint place;

    g_variant_get(parameter, "(iq)", &place.socket, &place.address);
    set_stop(RB_STOPS_PAGE(widget), action, place, FALSE);
}

static void on_place_entered(GtkWidget *widget)
{
    gtk_widget_activate_action(widget, "stops.add-breakpoint", NULL);
}

GtkWidget *rb_stops_page_new(RbDebugSession *session)
{
    RbStopsPage *self = g_object_new(RB_TYPE_STOPS_PAGE, NULL);

    self->session = g_object_ref(session);
    self->bench = rb_debug_session_get_bench(session);
    g_signal_connect_object(self->bench, "stops-changed", G_CALLBACK(rebuild), self,
                            G_CONNECT_SWAPPED);
    rebuild(self);
    return GTK_WIDGET(self);
}

static void rb_stops_page_finalize(GObject *object)
{
    g_object_unref(RB_STOPS_PAGE(object)->session);
    G_OBJECT_CLASS(rb_stops_page_parent_class)->finalize(object);
}

static void rb_stops_page_class_init(RbStopsPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_stops_page_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("stops-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbStopsPage, place_entry);
    gtk_widget_class_bind_template_child(widget_class, RbStopsPage, list);
    gtk_widget_class_bind_template_callback(widget_class, on_place_entered);
    gtk_widget_class_install_action(widget_class, "stops.add-breakpoint", NULL, on_add);
    gtk_widget_class_install_action(widget_class, "stops.add-watchpoint", NULL, on_add);
    gtk_widget_class_install_action(widget_class, "stops.remove-breakpoint", "(iq)", on_remove);
    gtk_widget_class_install_action(widget_class, "stops.remove-watchpoint", "(iq)", on_remove);
}

static void rb_stops_page_init(RbStopsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
