#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/emulator/emulator.h"
#include "app/files/actions.h"
#include "app/library/sidebar.h"
#include "app/media/media-guard.h"
#include "app/settings.h"
#include "image/sandbox.h"

enum {
    PROP_PROJECT = 1,
    PROP_SELECTED_SOCKET,
    N_PROPS
};

/* A board this wide leaves its switches in view on a screen 600 pixels high. */
enum {
    SMALL_BOARD_WIDTH = 370
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE(RbWindow, rb_window, ADW_TYPE_APPLICATION_WINDOW)

RbWindow *rb_window_new(GtkApplication *application, const RbBoard *board)
{
    g_autoptr(RbProject) project = rb_project_new(board);

    return g_object_new(RB_TYPE_WINDOW, "application", application, "project", project, NULL);
}

RbProject *rb_window_get_project(RbWindow *self)
{
    return self->project;
}

const RbBoard *rb_window_get_board(RbWindow *self)
{
    return rb_project_get_board(self->project);
}

RbEditor *rb_window_get_editor(RbWindow *self)
{
    return RB_EDITOR(adw_bin_get_child(self->editor_pane));
}

int rb_window_get_selected_socket(RbWindow *self)
{
    return rb_board_view_get_selected(self->board);
}

void rb_window_select_socket(RbWindow *self, int socket)
{
    rb_board_view_select(self->board, socket);
}

void rb_window_set_active_socket(RbWindow *self, int socket)
{
    for (int each = 1; each <= rb_window_get_board(self)->socket_count; each++)
        rb_socket_set_lit(rb_board_view_get_socket(self->board, each), each == socket);
}

void rb_window_toast_with_action(RbWindow *self, const char *text, const char *label,
                                 const char *action, GVariant *target)
{
    AdwToast *toast = rb_show_toast(self->toasts, text);

    adw_toast_set_button_label(toast, label);
    adw_toast_set_action_target_value(toast, target);
    adw_toast_set_action_name(toast, action);
    g_set_weak_pointer(&self->toast, toast);
}

void rb_window_toast(RbWindow *self, const char *text)
{
    rb_window_toast_with_action(self, text, NULL, NULL, NULL);
}

void rb_window_toast_with_undo(RbWindow *self, const char *text)
{
    rb_window_toast_with_action(self, text, _("_Undo"), "win.undo", NULL);
}

void rb_window_enable_action(RbWindow *self, const char *name, gboolean enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), name);

    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), enabled);
}

static void update_title(RbWindow *self)
{
    const char *path = rb_project_get_path(self->project);
    g_autofree char *name = rb_window_get_project_name(self);
    g_autofree char *title =
        g_strconcat(rb_project_get_modified(self->project) ? "• " : "", name, NULL);
    g_autofree char *folder =
        path && !rb_sandbox_is_portal_path(path) ? g_path_get_dirname(path) : NULL;
    g_autofree char *subtitle = folder ? g_filename_display_name(folder) : g_strdup("");

    gtk_window_set_title(GTK_WINDOW(self), title);
    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, subtitle);
}

static void update_selection(RbWindow *self)
{
    const int socket = rb_window_get_selected_socket(self);

    rb_source_banner_set_socket(self->banner, socket);
    rb_editor_set_socket(rb_window_get_editor(self), socket);
    rb_window_update_chip_actions(self);
}

static void on_selection_changed(RbWindow *self)
{
    update_selection(self);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_SELECTED_SOCKET]);
}

static void on_project_changed(RbWindow *self)
{
    const char *undo = rb_project_get_undo_description(self->project);
    const char *redo = rb_project_get_redo_description(self->project);
    g_autofree char *undo_tip = undo ? g_strdup_printf(_("Undo “%s”"), undo) : g_strdup(_("Undo"));
    g_autofree char *redo_tip = redo ? g_strdup_printf(_("Redo “%s”"), redo) : g_strdup(_("Redo"));

    /* Its Undo button would now undo something else. */
    if (self->toast && adw_toast_get_action_name(self->toast))
        rb_dismiss_toast(self->toasts);
    rb_window_enable_action(self, "undo", undo != NULL);
    rb_window_enable_action(self, "redo", redo != NULL);
    gtk_widget_set_tooltip_text(self->undo_button, undo_tip);
    gtk_widget_set_tooltip_text(self->redo_button, redo_tip);
    update_selection(self);
}

/* Shows what the step changed, preferring a filled socket, and then the selected one. */
static void take_step(RbWindow *self, void (*step)(RbProject *project))
{
    g_auto(RbCard) before = rb_card_copy(rb_project_get_card(self->project));
    const int selected = rb_window_get_selected_socket(self);
    int best = selected;
    int best_rank = 0;

    step(self->project);
    for (int socket = 1; socket <= rb_window_get_board(self)->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(self->project, socket);
        const int rank = 1 + (socket == selected) + (chip ? 2 : 0);

        if (rank > best_rank && !rb_chip_equal(chip, before.chips[socket - 1])) {
            best = socket;
            best_rank = rank;
        }
    }
    rb_window_select_socket(self, best);
}

static void on_undo(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    take_step(self, rb_project_undo);
}

static void on_redo(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    take_step(self, rb_project_redo);
}

static void on_recovery_failed(RbWindow *self, const char *message)
{
    rb_show_error(GTK_WINDOW(self), _("Unsaved Changes Would Not Survive a Crash"), message);
}

static void close_for_good(RbWindow *self, const char *path)
{
    rb_recovery_discard(self->recovery);
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean rb_window_close_request(GtkWindow *window)
{
    rb_window_leave_project(RB_WINDOW(window), close_for_good, NULL);
    return GDK_EVENT_STOP;
}

/* Another object may keep the window alive after it is destroyed, so this cannot wait for dispose.
 */
static void rb_window_unrealize(GtkWidget *widget)
{
    RbWindow *self = RB_WINDOW(widget);

    g_cancellable_cancel(self->cancellable);
    rb_recovery_flush(self->recovery);
    GTK_WIDGET_CLASS(rb_window_parent_class)->unrealize(widget);
}

static void rb_window_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
    if (id == PROP_SELECTED_SOCKET)
        g_value_set_int(value, rb_window_get_selected_socket(RB_WINDOW(object)));
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, pspec);
}

static void rb_window_set_property(GObject *object, guint id, const GValue *value,
                                   GParamSpec *pspec)
{
    if (id == PROP_PROJECT)
        RB_WINDOW(object)->project = g_value_dup_object(value);
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, pspec);
}

static void init_settings(RbWindow *self)
{
    GSettings *settings = rb_settings_get();
    const GSettingsBindFlags once = G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES;
    g_autoptr(GAction) show_library = g_settings_create_action(settings, "show-library");

    if (rb_settings_suit_small_screen(gtk_widget_get_display(GTK_WIDGET(self))))
        gtk_paned_set_position(GTK_PANED(self->workspace), SMALL_BOARD_WIDTH);
    g_settings_bind(settings, "window-width", self, "default-width", once);
    g_settings_bind(settings, "window-height", self, "default-height", once);
    g_settings_bind(settings, "show-library", self->library_pane, "visible", G_SETTINGS_BIND_GET);
    g_action_map_add_action(G_ACTION_MAP(self), show_library);
}

/* The board, the library, the editor and the emulator each add their own widgets and actions. */
static void init_parts(RbWindow *self)
{
    adw_bin_set_child(self->editor_pane, GTK_WIDGET(rb_editor_new(self->project)));
    rb_window_init_board(self);
    rb_source_banner_set_watcher(self->banner, self->watcher);
    adw_bin_set_child(self->library_pane, rb_library_sidebar_new(self));
    rb_file_actions_add(self);
    rb_emulator_attach(self);
    rb_media_guard_attach(self);
}

static void rb_window_constructed(GObject *object)
{
    static const GActionEntry actions[] = {{"undo", on_undo}, {"redo", on_redo}};
    RbWindow *self = RB_WINDOW(object);

    G_OBJECT_CLASS(rb_window_parent_class)->constructed(object);
    /* GTK sets "maximized" during construction, which would undo a binding made any earlier. */
    g_settings_bind(rb_settings_get(), "window-maximized", object, "maximized",
                    G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES);

    self->watcher = rb_watcher_new(self->project);
    self->recovery = rb_recovery_new(self->project);
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    init_parts(self);
    rb_window_init_chips(self);
    rb_window_init_drops(self);
    rb_window_init_opening(self);
    rb_window_init_saving(self);

    g_signal_connect_swapped(self->project, "changed", G_CALLBACK(on_project_changed), self);
    g_signal_connect_swapped(self->project, "notify", G_CALLBACK(update_title), self);
    g_signal_connect_swapped(self->recovery, "failed", G_CALLBACK(on_recovery_failed), self);
    on_project_changed(self);
    update_title(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(rb_board_view_get_socket(self->board, 1)));
}

static void rb_window_dispose(GObject *object)
{
    RbWindow *self = RB_WINDOW(object);

    g_signal_handlers_disconnect_by_data(self->project, self);
    g_signal_handlers_disconnect_by_data(self->watcher, self);
    g_clear_weak_pointer(&self->toast);
    g_clear_weak_pointer(&self->question);
    G_OBJECT_CLASS(rb_window_parent_class)->dispose(object);
}

static void rb_window_finalize(GObject *object)
{
    RbWindow *self = RB_WINDOW(object);

    g_object_unref(self->cancellable);
    g_object_unref(self->recovery);
    g_object_unref(self->watcher);
    g_object_unref(self->project);
    g_free(self->next_path);
    G_OBJECT_CLASS(rb_window_parent_class)->finalize(object);
}

static void rb_window_class_init(RbWindowClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    object_class->get_property = rb_window_get_property;
    object_class->set_property = rb_window_set_property;
    object_class->constructed = rb_window_constructed;
    object_class->dispose = rb_window_dispose;
    object_class->finalize = rb_window_finalize;
    widget_class->unrealize = rb_window_unrealize;
    GTK_WINDOW_CLASS(class)->close_request = rb_window_close_request;

    properties[PROP_PROJECT] =
        g_param_spec_object("project", NULL, NULL, RB_TYPE_PROJECT,
                            G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS);
    properties[PROP_SELECTED_SOCKET] =
        g_param_spec_int("selected-socket", NULL, NULL, 1, RB_MOST_SOCKETS, 1,
                         G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
    g_object_class_install_properties(object_class, N_PROPS, properties);

    g_type_ensure(RB_TYPE_BOARD_VIEW);
    g_type_ensure(RB_TYPE_SOURCE_BANNER);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/window.ui");
    gtk_widget_class_bind_template_child(widget_class, RbWindow, title);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, examples_menu);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, basic_menu);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, run_button);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, slot_chooser);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, extra_sockets_button);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, library_pane);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, workspace);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, board);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, switch_list);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, banner);
    gtk_widget_class_bind_template_child(widget_class, RbWindow, editor_pane);
    gtk_widget_class_bind_template_callback(widget_class, on_selection_changed);
}

static void rb_window_init(RbWindow *self)
{
    self->cancellable = g_cancellable_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    init_settings(self);
}
