#include "app/debugger/debugger.h"

#include <glib/gi18n.h>

#include "app/debugger/cbm8296/pages.h"
#include "app/debugger/console.h"
#include "app/debugger/cpc/pages.h"
#include "app/debugger/memory-page.h"
#include "app/debugger/pane.h"
#include "app/debugger/romplus/pages.h"
#include "app/debugger/rule-banner.h"
#include "app/debugger/rules-page.h"
#include "app/debugger/stops-page.h"
#include "app/debugger/timeline.h"
#include "app/debugger/view.h"
#include "app/settings.h"

enum {
    LEAST_WIDTH = 1014, /* With its frame, the window still fits a screen of 1024. */
    FRAME_WIDTH = 1024 - LEAST_WIDTH,
};

typedef struct {
    RbEmulatorWindow *window;
    RbWindow *main_window;
    RbDebugSession *session;
    RbBench *bench;
    RbRuleBanner *banner;
    RbDebuggerPane *pane; /* NULL until it is first shown. */
    GtkStackPage *rules;
    int width_without_pane, width_with_pane;
} Debugger;

static const struct {
    void (*add_pages)(RbDebuggerPane *pane, RbDebugSession *session);
    int width; /* Of a window in which its text can be read beside the pane. */
} boards[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = {rb_romplus_add_pages, LEAST_WIDTH},
    [RB_BOARD_CBM8296] = {rb_cbm8296_add_pages, 1270},
    [RB_BOARD_CPC] = {rb_cpc_add_pages, 1270},
};

static void count_breaches(Debugger *self)
{
    const guint count = rb_bench_get_breaches(self->bench)->len;
    g_autofree char *title = count ? g_strdup_printf(_("Rules (%u)"), count) : g_strdup(_("Rules"));

    if (g_strcmp0(gtk_stack_page_get_title(self->rules), title) != 0)
        gtk_stack_page_set_title(self->rules, title);
}

static void build_pane(Debugger *self)
{
    RbDebugSession *session = self->session;
    GtkWidget *timeline = rb_timeline_new(session);

    self->pane = rb_debugger_pane_new(session);
    boards[rb_bench_get_board(self->bench)->kind].add_pages(self->pane, session);
    self->rules = rb_debugger_pane_add_page(self->pane, rb_rules_page_new(session), _("Rules"));
    rb_debugger_pane_add_page(self->pane, rb_memory_page_new(session), _("Memory"));
    rb_debugger_pane_add_page(self->pane, rb_stops_page_new(session), _("Stops"));
    rb_debugger_pane_add_page(self->pane, rb_console_new(session), _("Console"));
    count_breaches(self);

    g_object_bind_property(self->pane, "visible", timeline, "visible", G_BINDING_SYNC_CREATE);
    rb_emulator_window_set_side_pane(self->window, GTK_WIDGET(self->pane));
    rb_emulator_window_add_bar(self->window, timeline, GTK_POS_BOTTOM);
}

static int choose_width(Debugger *self)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(self->window));
    GdkMonitor *monitor =
        surface ? gdk_display_get_monitor_at_surface(gdk_surface_get_display(surface), surface)
                : NULL;
    GdkRectangle screen = {0};

    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    return CLAMP(screen.width - FRAME_WIDTH, LEAST_WIDTH,
                 boards[rb_bench_get_board(self->bench)->kind].width);
}

/* A narrow window grows for the pane, and shrinks again unless the user has resized it. */
static void fit_window(Debugger *self, gboolean with_pane)
{
    GtkWindow *window = GTK_WINDOW(self->window);
    int width, height;

    gtk_window_get_default_size(window, &width, &height);
    if (with_pane) {
        self->width_without_pane = width;
        self->width_with_pane = choose_width(self);
    }
    if (gtk_window_is_maximized(window) || gtk_window_is_fullscreen(window))
        return;
    if (with_pane && width < self->width_with_pane)
        gtk_window_set_default_size(window, self->width_with_pane, height);
    else if (!with_pane && width == self->width_with_pane)
        gtk_window_set_default_size(window, self->width_without_pane, height);
}

static void on_show_pane(GSimpleAction *action, GVariant *state, gpointer data)
{
    Debugger *self = data;
    const gboolean shown = g_variant_get_boolean(state);

    if (shown == (self->pane && gtk_widget_get_visible(GTK_WIDGET(self->pane))))
        return;
    if (!self->pane)
        build_pane(self);
    if (!shown)
        rb_emulator_window_focus_screen(self->window);
    gtk_widget_set_visible(GTK_WIDGET(self->pane), shown);
    fit_window(self, shown);
    g_simple_action_set_state(action, state);
}

static void show_pane(Debugger *self)
{
    g_action_group_change_action_state(G_ACTION_GROUP(self->window), "debugger",
                                       g_variant_new_boolean(TRUE));
}

static void on_show_board_page(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Debugger *self = data;

    show_pane(self);
    rb_debugger_pane_show_first_page(self->pane);
}

static void on_back_to_breach(GSimpleAction *action, GVariant *number, gpointer data)
{
    Debugger *self = data;
    const GPtrArray *breaches = rb_bench_get_breaches(self->bench);
    g_autoptr(GError) error = NULL;

    for (guint i = 0; i < breaches->len; i++) {
        const RbBreach *breach = breaches->pdata[i];

        if (breach->number == g_variant_get_uint32(number))
            rb_debug_session_back_to_breach(self->session, breach, &error);
    }
    rb_view_complain(self->window, error);
    rb_rule_banner_dismiss(self->banner);
    show_pane(self);
    rb_debugger_pane_show_page(self->pane, gtk_stack_page_get_child(self->rules));
    gtk_widget_grab_focus(GTK_WIDGET(self->pane));
}

static void on_show_in_editor(GSimpleAction *action, GVariant *place, gpointer data)
{
    RbWindow *main_window = ((Debugger *)data)->main_window;
    int socket;
    uint16_t address;

    g_variant_get(place, "(iq)", &socket, &address);
    if (!rb_board_has_socket(rb_window_get_board(main_window), socket))
        return;
    rb_window_select_socket(main_window, socket);
    rb_editor_reveal(rb_window_get_editor(main_window), address);
    gtk_window_present(GTK_WINDOW(main_window));
}

static void on_changed(Debugger *self)
{
    for (int socket = 1; socket <= rb_bench_get_board(self->bench)->socket_count; socket++) {
        uint8_t begun[RB_LARGEST_CHIP];

        rb_debug_session_get_coverage(self->session, socket, begun);
        rb_editor_set_coverage(rb_window_get_editor(self->main_window), socket, begun);
    }
    if (self->pane)
        count_breaches(self);
}

static void on_stopped(Debugger *self, int stop)
{
    if (stop == RB_STOP_BREAKPOINT || stop == RB_STOP_WATCHPOINT)
        show_pane(self);
}

static void apply_settings(Debugger *self)
{
    rb_bench_set_stop_on_breach(self->bench,
                                g_settings_get_boolean(rb_settings_get(), "pause-on-rule"));
}

static void detach(Debugger *self)
{
    g_signal_handlers_disconnect_by_data(rb_settings_get(), self);
    g_signal_handlers_disconnect_by_data(rb_debug_session_get_runner(self->session), self);
    g_signal_handlers_disconnect_by_data(self->session, self);
}

static void free_debugger(gpointer data)
{
    g_object_unref(((Debugger *)data)->session);
    g_free(data);
}

void rb_debugger_attach(RbEmulatorWindow *window, RbWindow *main_window)
{
    static const GActionEntry actions[] = {
        {"debugger", .state = "false", .change_state = on_show_pane},
        {"show-board-page", on_show_board_page},
        {"back-to-breach", on_back_to_breach, "u"},
        {"show-in-editor", on_show_in_editor, "(iq)"},
    };
    RbRunner *runner = rb_emulator_window_get_runner(window);
    g_autoptr(GAction) pause_on_rule = g_settings_create_action(rb_settings_get(), "pause-on-rule");
    Debugger *self = g_new(Debugger, 1);

    *self =
        (Debugger){window, main_window, rb_debug_session_new(runner), rb_runner_get_bench(runner)};
    g_object_set_data_full(G_OBJECT(window), "debugger", self, free_debugger);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), self);
    g_action_map_add_action(G_ACTION_MAP(window), pause_on_rule);
    self->banner = RB_RULE_BANNER(rb_rule_banner_new(self->session));
    rb_emulator_window_add_bar(window, GTK_WIDGET(self->banner), GTK_POS_TOP);

    g_signal_connect_swapped(self->session, "changed", G_CALLBACK(on_changed), self);
    g_signal_connect_swapped(runner, "stopped", G_CALLBACK(on_stopped), self);
    g_signal_connect_swapped(rb_settings_get(), "changed::pause-on-rule",
                             G_CALLBACK(apply_settings), self);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(detach), self);
    apply_settings(self);
}
