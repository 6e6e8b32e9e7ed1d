#include "app/debugger/code-panel.h"

#include <glib/gi18n.h>

#include "app/accessible.h"
#include "app/debugger/code-view.h"
#include "app/debugger/view.h"
#include "app/editor/look.h"

struct _RbCodePanel {
    GtkBox parent_instance;

    RbDebugSession *session;
    RbCodeLine edited; /* Only its place is used. */

    GtkDropDown *socket_chooser; /* The first item is whichever is selected. */
    GtkStringList *sockets;
    GtkEditable *place_entry;
    RbCodeView *view;
    GtkInscription *source;
    GtkPopover *edit_popover;
    GtkEditable *edit_entry;
    GtkLabel *edit_note;
};

G_DEFINE_FINAL_TYPE(RbCodePanel, rb_code_panel, GTK_TYPE_BOX)

static char *describe_source(RbDebugSession *session, const RbCodeLine *line)
{
    if (line->source.file) {
        g_autofree char *name = g_filename_display_basename(line->source.file);
        g_autofree char *text = g_utf8_make_valid(line->source.text ? line->source.text : "", -1);

        return g_strdup_printf("%s:%u  %s", name, line->source.number,
                               g_strstrip(g_strdelimit(text, "\t", ' ')));
    }
    if (line->trouble)
        return g_strdup(line->trouble);
    if (line->owner != RB_ANY_SOCKET)
        return g_strdup_printf(_("In socket %s"), rb_view_name_socket(session, line->owner));

    char *memory = *line->text
                       ? rb_bench_name_memory(rb_debug_session_get_bench(session), line->address)
                       : NULL;

    return memory ? memory : g_strdup("");
}

static void on_selected(RbCodePanel *self)
{
    const RbCodeLine line = rb_code_view_get_selection(self->view);
    g_autofree char *source = describe_source(self->session, &line);

    gtk_inscription_set_text(self->source, source);
    rb_look_set_label(self->source, "%s", source);
    rb_look_set_tooltip(GTK_WIDGET(self->source), *source ? source : NULL);
    gtk_drop_down_set_selected(self->socket_chooser, MAX(0, rb_code_view_get_socket(self->view)));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "code.show-in-editor",
                                  line.socket != RB_ANY_SOCKET);
}

static void on_socket_chosen(RbCodePanel *self)
{
    const int socket = (int)gtk_drop_down_get_selected(self->socket_chooser);

    if (!self->session || socket == MAX(0, rb_code_view_get_socket(self->view)))
        return;
    if (socket == 0)
        rb_code_view_follow_pc(self->view);
    else
        rb_code_view_select(
            self->view, socket,
            rb_disassembler_find_start(rb_debug_session_get_disassembler(self->session), socket));
}

void rb_code_panel_select(RbCodePanel *self, int socket, uint16_t address)
{
    rb_code_view_select(self->view, socket, address);
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void on_place_entered(RbCodePanel *self)
{
    int socket = rb_code_view_get_socket(self->view);
    uint16_t address;

    if (rb_view_read_place(self->place_entry, self->session, &socket, &address)) {
        gtk_editable_set_text(self->place_entry, "");
        rb_code_panel_select(self, socket, address);
    }
}

static void show_edit_note(RbCodePanel *self, const char *text, gboolean is_error)
{
    gtk_label_set_text(self->edit_note, text);
    rb_look_set_class(GTK_WIDGET(self->edit_note), "error", is_error);
    rb_look_set_class(GTK_WIDGET(self->edit_entry), "error", is_error);
    rb_look_set_description(self->edit_entry, text);
}

static void begin_edit(RbCodePanel *self)
{
    GdkRectangle area = rb_code_view_get_selection_area(self->view);
    graphene_rect_t bounds;

    self->edited = rb_code_view_get_selection(self->view);

    const RbAddressText address = rb_view_show_address(self->session, self->edited.address);
    g_autofree char *note =
        self->edited.socket == RB_ANY_SOCKET
            ? g_strdup_printf(_("Enter writes it to %s."), address.text)
            : g_strdup_printf(_("Enter writes it to %s of the chip in socket %s."), address.text,
                              rb_view_name_socket(self->session, self->edited.socket));

    /* An empty socket must not stand for the chip that happens to be selected. */
    if (self->edited.socket == RB_ANY_SOCKET)
        self->edited.socket = rb_code_view_get_socket(self->view);
    if (gtk_widget_compute_bounds(GTK_WIDGET(self->view), GTK_WIDGET(self), &bounds))
        area.y += (int)bounds.origin.y;
    show_edit_note(self, note, FALSE);
    gtk_editable_set_text(self->edit_entry, self->edited.is_code ? self->edited.text : "");
    gtk_popover_set_pointing_to(self->edit_popover, &area);
    gtk_popover_popup(self->edit_popover);
    gtk_widget_grab_focus(GTK_WIDGET(self->edit_entry));
}

static void on_edit_entered(RbCodePanel *self)
{
    const RbCodeLine *line = &self->edited;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes =
        rb_disassembler_assemble(rb_debug_session_get_disassembler(self->session), line->socket,
                                 line->address, gtk_editable_get_text(self->edit_entry), &error);

    if (bytes &&
        rb_debug_session_write(self->session, line->socket, line->address,
                               g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &error))
        gtk_popover_popdown(self->edit_popover);
    else
        show_edit_note(self, error->message, TRUE);
}

static void on_edit_closed(RbCodePanel *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void on_edit(GtkWidget *widget, const char *action, GVariant *parameter)
{
    begin_edit(RB_CODE_PANEL(widget));
}

static void on_toggle_breakpoint(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_code_view_toggle_breakpoint(RB_CODE_PANEL(widget)->view);
}

static void on_follow_pc(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_code_view_follow_pc(RB_CODE_PANEL(widget)->view);
}

static void on_go_to(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gtk_widget_grab_focus(GTK_WIDGET(RB_CODE_PANEL(widget)->place_entry));
}

static void on_show_in_editor(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const RbCodeLine line = rb_code_view_get_selection(RB_CODE_PANEL(widget)->view);

    gtk_widget_activate_action(widget, "win.show-in-editor", "(iq)", line.socket, line.address);
}

void rb_code_panel_set_session(RbCodePanel *self, RbDebugSession *session)
{
    const RbBoard *board = rb_bench_get_board(rb_debug_session_get_bench(session));

    for (int socket = 1; socket <= board->socket_count; socket++)
        gtk_string_list_take(self->sockets,
                             g_strdup_printf(_("Socket %s"), rb_view_name_socket(session, socket)));
    self->session = session;
    rb_code_view_set_session(self->view, session);
}

static gboolean rb_code_panel_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RB_CODE_PANEL(widget)->view));
}

static void rb_code_panel_class_init(RbCodePanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    widget_class->grab_focus = rb_code_panel_grab_focus;
    g_type_ensure(RB_TYPE_CODE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                RB_DEBUGGER_RESOURCE("code-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, socket_chooser);
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, sockets);
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, place_entry);
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, view);
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, source);
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, edit_popover);
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, edit_entry);
    gtk_widget_class_bind_template_child(widget_class, RbCodePanel, edit_note);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_socket_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_place_entered);
    gtk_widget_class_bind_template_callback(widget_class, begin_edit);
    gtk_widget_class_bind_template_callback(widget_class, on_edit_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_edit_closed);
    gtk_widget_class_install_action(widget_class, "code.edit", NULL, on_edit);
    gtk_widget_class_install_action(widget_class, "code.toggle-breakpoint", NULL,
                                    on_toggle_breakpoint);
    gtk_widget_class_install_action(widget_class, "code.follow-pc", NULL, on_follow_pc);
    gtk_widget_class_install_action(widget_class, "code.go-to", NULL, on_go_to);
    gtk_widget_class_install_action(widget_class, "code.show-in-editor", NULL, on_show_in_editor);
}

static void rb_code_panel_init(RbCodePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    rb_drop_down_name_button(self->socket_chooser);
}
