#include "app/files/actions.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/files/export-dialog.h"
#include "app/files/verify-dialog.h"

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    rb_export_dialog_show(window, 0);
}

static void on_export_chip(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    rb_export_dialog_show(window, rb_window_get_selected_socket(window));
}

static const RbChip *get_selected_chip(RbWindow *window)
{
    return rb_project_get_chip(rb_window_get_project(window),
                               rb_window_get_selected_socket(window));
}

static void on_read_back_chosen(const char *path, gpointer window)
{
    if (get_selected_chip(window))
        rb_verify_dialog_show(window, rb_window_get_selected_socket(window), path);
}

static void on_verify(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_autofree char *title =
        g_strdup_printf(_("Choose a Read-Back of “%s”"), get_selected_chip(window)->name);
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_OPEN, title, _("_Verify"),
                                   .beside = rb_project_get_path(rb_window_get_project(window))};

    rb_choose_file(window, &request, on_read_back_chosen, window);
}

static void on_open_labels(GSimpleAction *action, GVariant *path, gpointer window)
{
    g_autofree char *uri = g_filename_to_uri(g_variant_get_bytestring(path), NULL, NULL);

    if (uri)
        gtk_show_uri(window, uri, GDK_CURRENT_TIME);
}

static void enable(RbWindow *window, const char *name, gboolean enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(window), name);

    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), enabled);
}

static void update_actions(RbWindow *window)
{
    gboolean any_chip = FALSE;

    for (int socket = 1; socket <= rb_window_get_board(window)->socket_count; socket++)
        any_chip |= rb_project_get_chip(rb_window_get_project(window), socket) != NULL;
    enable(window, "export", any_chip);
    enable(window, "export-chip", get_selected_chip(window) != NULL);
    enable(window, "verify", get_selected_chip(window) != NULL);
}

void rb_file_actions_add(RbWindow *window)
{
    static const GActionEntry actions[] = {
        {"export", on_export},
        {"export-chip", on_export_chip},
        {"open-labels", on_open_labels, "ay"},
        {"verify", on_verify},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    g_signal_connect_object(rb_window_get_project(window), "socket-changed",
                            G_CALLBACK(update_actions), window, G_CONNECT_SWAPPED);
    g_signal_connect(window, "notify::selected-socket", G_CALLBACK(update_actions), NULL);
    update_actions(window);
}
