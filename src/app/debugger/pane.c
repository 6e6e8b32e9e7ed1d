#include "app/debugger/pane.h"

#include <glib/gi18n.h>

#include "app/debugger/byte-view.h"
#include "app/debugger/code-panel.h"
#include "app/debugger/registers.h"
#include "app/debugger/view.h"
#include "app/editor/look.h"
#include "app/emulator/emulator-window.h"

struct _RbDebuggerPane {
    GtkBox parent_instance;

    RbDebugSession *session;
    RbByteSource stack_source;
    guint page_count;

    GtkShortcutController *shortcuts;
    GtkButton *run_button;
    GtkMenuButton *back_button;
    GtkSpinButton *back_count;
    GtkEditable *written_entry;
    GtkInscription *status;
    RbCodePanel *code;
    RbRegisters *registers;
    RbByteView *stack;
    GtkStack *pages;
};

G_DEFINE_FINAL_TYPE(RbDebuggerPane, rb_debugger_pane, GTK_TYPE_BOX)

static void refresh(RbDebuggerPane *self)
{
    const gboolean paused = rb_debug_session_is_paused(self->session);
    const char *status = rb_debug_session_get_status(self->session);
    const char *icon = paused ? "media-playback-start-symbolic" : "media-playback-pause-symbolic";

    if (g_strcmp0(gtk_button_get_icon_name(self->run_button), icon) != 0)
        gtk_button_set_icon_name(self->run_button, icon);
    rb_look_set_label(self->run_button, "%s", paused ? _("Continue") : _("Pause"));
    rb_look_set_tooltip(GTK_WIDGET(self->run_button),
                        paused ? _("Continue (F5)") : _("Pause (F5)"));
    gtk_inscription_set_text(self->status, status);
    rb_look_set_label(self->status, "%s", status);
    rb_look_set_tooltip(GTK_WIDGET(self->status), status);
}

static char *name_caller(RbBench *bench, RbRange row)
{
    uint16_t caller;

    if (!rb_bench_find_caller(bench, (uint16_t)row.first, &caller))
        return NULL;
    /* Translators: beside a return address on the stack; it is where the call was made. */
    return g_strdup_printf(_("from %04X"), caller);
}

static void on_step_into(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_debug_session_step_into(RB_DEBUGGER_PANE(widget)->session);
}

static void on_step_over(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_debug_session_step_over(RB_DEBUGGER_PANE(widget)->session);
}

static void on_step_out(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_debug_session_step_out(RB_DEBUGGER_PANE(widget)->session);
}

static void step_back(RbDebuggerPane *self, uint64_t count)
{
    g_autoptr(GError) error = NULL;

    rb_debug_session_step_back(self->session, count, &error);
    rb_view_complain(self, error);
}

static void on_step_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    step_back(RB_DEBUGGER_PANE(widget), 1);
}

static void on_go_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    gtk_menu_button_popup(RB_DEBUGGER_PANE(widget)->back_button);
}

static void on_back_by_count(RbDebuggerPane *self)
{
    gtk_spin_button_update(self->back_count);
    gtk_menu_button_popdown(self->back_button);
    step_back(self, (uint64_t)gtk_spin_button_get_value(self->back_count));
}

static void on_back_to_write(RbDebuggerPane *self)
{
    g_autoptr(GError) error = NULL;
    int socket = RB_ANY_SOCKET;
    uint16_t address;

    if (!rb_view_read_place(self->written_entry, self->session, &socket, &address))
        return;
    gtk_menu_button_popdown(self->back_button);
    rb_debug_session_back_to_write(self->session, address, &error);
    rb_view_complain(self, error);
}

static void on_show_code(GtkWidget *widget, const char *action, GVariant *parameter)
{
    int socket;
    uint16_t address;

    g_variant_get(parameter, "(iq)", &socket, &address);
    rb_code_panel_select(RB_DEBUGGER_PANE(widget)->code, socket, address);
}

static void on_switch_focus(GtkWidget *widget, const char *action, GVariant *parameter)
{
    if (gtk_widget_get_focus_child(widget))
        rb_emulator_window_focus_screen(RB_EMULATOR_WINDOW(gtk_widget_get_root(widget)));
    else
        gtk_widget_grab_focus(widget);
}

void rb_debugger_pane_show_page(RbDebuggerPane *self, GtkWidget *page)
{
    gtk_stack_set_visible_child(self->pages, page);
}

void rb_debugger_pane_show_first_page(RbDebuggerPane *self)
{
    rb_debugger_pane_show_page(self, gtk_widget_get_first_child(GTK_WIDGET(self->pages)));
}

static gboolean enter_page(GtkWidget *widget, GVariant *arguments, gpointer page)
{
    rb_debugger_pane_show_page(RB_DEBUGGER_PANE(widget), page);
    if (!gtk_widget_grab_focus(page) && !gtk_widget_get_focus_child(page))
        gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
    return TRUE;
}

GtkStackPage *rb_debugger_pane_add_page(RbDebuggerPane *self, GtkWidget *page, const char *title)
{
    gtk_shortcut_controller_add_shortcut(
        self->shortcuts,
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_1 + self->page_count++, GDK_ALT_MASK),
                         gtk_callback_action_new(enter_page, page, NULL)));
    return gtk_stack_add_titled(self->pages, page, NULL, title);
}

RbDebuggerPane *rb_debugger_pane_new(RbDebugSession *session)
{
    RbDebuggerPane *self = g_object_new(RB_TYPE_DEBUGGER_PANE, NULL);

    self->session = session;
    self->stack_source =
        (RbByteSource){rb_bench_get_processor(rb_debug_session_get_bench(session))->stack_width,
                       rb_bench_get_stack, .annotate = name_caller};
    rb_look_set_class(GTK_WIDGET(self->stack), "words", self->stack_source.most_columns > 1);
    rb_code_panel_set_session(self->code, session);
    rb_registers_set_session(self->registers, session);
    rb_byte_view_set_source(self->stack, session, &self->stack_source, NULL);
    rb_view_observe(self, session, G_CALLBACK(refresh));
    return self;
}

static gboolean rb_debugger_pane_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RB_DEBUGGER_PANE(widget)->code));
}

static void rb_debugger_pane_class_init(RbDebuggerPaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    widget_class->grab_focus = rb_debugger_pane_grab_focus;
    g_type_ensure(RB_TYPE_BYTE_VIEW);
    g_type_ensure(RB_TYPE_CODE_PANEL);
    g_type_ensure(RB_TYPE_REGISTERS);
    gtk_widget_class_set_template_from_resource(widget_class, RB_DEBUGGER_RESOURCE("pane.ui"));
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, shortcuts);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, run_button);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, back_button);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, back_count);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, written_entry);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, status);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, code);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, registers);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, stack);
    gtk_widget_class_bind_template_child(widget_class, RbDebuggerPane, pages);
    gtk_widget_class_bind_template_callback(widget_class, on_back_by_count);
    gtk_widget_class_bind_template_callback(widget_class, on_back_to_write);
    gtk_widget_class_install_action(widget_class, "debugger.step-into", NULL, on_step_into);
    gtk_widget_class_install_action(widget_class, "debugger.step-over", NULL, on_step_over);
    gtk_widget_class_install_action(widget_class, "debugger.step-out", NULL, on_step_out);
    gtk_widget_class_install_action(widget_class, "debugger.step-back", NULL, on_step_back);
    gtk_widget_class_install_action(widget_class, "debugger.go-back", NULL, on_go_back);
    gtk_widget_class_install_action(widget_class, "debugger.show-code", "(iq)", on_show_code);
    gtk_widget_class_install_action(widget_class, "debugger.switch-focus", NULL, on_switch_focus);
    gtk_widget_class_set_css_name(widget_class, "debugger");
}

static void rb_debugger_pane_init(RbDebuggerPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* A spin button has no "activate" of its own before GTK 4.14. */
    g_signal_connect_object(gtk_editable_get_delegate(GTK_EDITABLE(self->back_count)), "activate",
                            G_CALLBACK(on_back_by_count), self, G_CONNECT_SWAPPED);
}
