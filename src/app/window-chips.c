/* The main window's chips: choosing, creating, ejecting, moving and reloading them. */
#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "project/assembler.h"
#include "rom/format.h"

static const RbChip *get_selected_chip(RbWindow *self)
{
    return rb_project_get_chip(self->project, rb_window_get_selected_socket(self));
}

static void on_image_chosen(const char *path, gpointer self)
{
    rb_window_install_files(self, (const char *[]){path, NULL},
                            rb_window_get_selected_socket(self));
}

/* A file in the folder where the user most likely keeps this project's images, or NULL. */
static const char *find_nearby_file(RbWindow *self)
{
    const char *path = rb_project_get_path(self->project);

    for (int socket = 1; socket <= rb_window_get_board(self)->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(self->project, socket);

        if (chip && chip->source)
            path = chip->source;
    }
    return path;
}

static void on_insert(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autofree char *place =
        rb_board_name_socket(rb_window_get_board(self), rb_window_get_selected_socket(self));
    g_autofree char *title = g_strdup_printf(_("Insert Image in Socket %s"), place);
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_OPEN, title, _("_Insert"),
                                   .beside = find_nearby_file(self)};

    rb_choose_file(self, &request, on_image_chosen, self);
}

static void on_new_chip(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    uint8_t bytes[RB_LARGEST_CHIP];

    rb_format_make_new(rb_window_get_board(self), bytes);

    g_autoptr(RbChip) chip = rb_chip_new(rb_window_get_board(self), bytes, _("New Chip"));
    rb_window_install_chip(self, chip, rb_window_get_selected_socket(self));
}

static void on_source_chosen(const char *path, gpointer self)
{
    const RbBoard *board = rb_window_get_board(self);
    g_autofree char *advice =
        g_strdup_printf(_("The file’s name must end in “%s”."), rb_assembler_get_suffix(board));
    g_autoptr(GError) error = NULL;

    if (!rb_assembler_accepts(board, path))
        rb_show_error(self, _("Cannot Create Source"), advice);
    else if (!rb_assembler_write_template(path, board, rb_window_get_selected_socket(self), &error))
        rb_show_error(self, _("Cannot Create Source"), error->message);
    else
        on_image_chosen(path, self);
}

static void on_new_from_source(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autofree char *name =
        g_strconcat("chip", rb_assembler_get_suffix(rb_window_get_board(self)), NULL);
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_SAVE, _("New Chip from Source"),
                                   _("_Create"), name, find_nearby_file(self)};

    rb_choose_file(self, &request, on_source_chosen, self);
}

static void on_eject(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbWindow *self = data;
    g_autofree char *notice =
        g_strdup_printf(_("Ejected “%s”"), rb_chip_get_title(get_selected_chip(self)));
    const int socket = rb_window_get_selected_socket(self);

    /* The eject button is about to disappear, and may have the focus. */
    gtk_widget_grab_focus(GTK_WIDGET(rb_board_view_get_socket(self->board, socket)));
    rb_project_eject(self->project, socket);
    rb_window_toast_with_undo(self, notice);
}

static void on_select(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbWindow *self = data;
    const int socket = g_variant_get_int32(parameter);

    if (socket < 1 || socket > rb_card_count_shown(rb_project_get_card(self->project)))
        return;
    rb_window_select_socket(self, socket);
    gtk_widget_grab_focus(GTK_WIDGET(rb_board_view_get_socket(self->board, socket)));
}

static void on_move_to(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbWindow *self = data;

    rb_project_swap(
        self->project, rb_window_get_selected_socket(self),
        CLAMP(g_variant_get_int32(parameter), 1, rb_window_get_board(self)->socket_count));
    on_select(action, parameter, self);
}

static void on_revert(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbWindow *self = data;

    rb_project_set_bytes(self->project, rb_window_get_selected_socket(self),
                         get_selected_chip(self)->original, _("Revert Edits"));
    rb_window_toast_with_undo(self, _("Reverted the chip to how it was inserted"));
}

static void on_reload(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbWindow *self = data;

    rb_watcher_reload(self->watcher, rb_window_get_selected_socket(self));
}

static void on_edit_source(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autofree char *uri = g_filename_to_uri(get_selected_chip(self)->source, NULL, NULL);

    gtk_show_uri(self, uri, GDK_CURRENT_TIME);
}

static void on_reloaded(RbWindow *self, int socket)
{
    const RbChip *chip = rb_project_get_chip(self->project, socket);
    g_autofree char *name = g_filename_display_basename(chip->source);
    g_autofree char *notice = rb_chip_is_edited(chip)
                                  ? g_strdup_printf(_("Reloaded “%s” and kept your edits"), name)
                                  : g_strdup_printf(_("Reloaded “%s”"), name);

    rb_window_toast(self, notice);
}

static void on_source_status_changed(RbWindow *self)
{
    for (int socket = 1; socket <= rb_window_get_board(self)->socket_count; socket++) {
        g_autofree char *message = NULL;

        rb_watcher_get_status(self->watcher, socket, &message);
        rb_socket_set_alert(rb_board_view_get_socket(self->board, socket), message);
    }
}

void rb_window_update_chip_actions(RbWindow *self)
{
    const RbChip *chip = get_selected_chip(self);

    rb_window_enable_action(self, "edit-source",
                            chip && chip->source &&
                                rb_assembler_accepts(chip->board, chip->source));
    rb_window_enable_action(self, "eject", chip != NULL);
    rb_window_enable_action(self, "move-to", chip != NULL);
    rb_window_enable_action(self, "reload", chip && chip->source);
    rb_window_enable_action(self, "revert", chip && rb_chip_is_edited(chip));
}

void rb_window_init_chips(RbWindow *self)
{
    static const GActionEntry actions[] = {
        {"edit-source", on_edit_source},
        {"eject", on_eject},
        {"insert", on_insert},
        {"move-to", on_move_to, "i"},
        {"new-from-source", on_new_from_source},
        {"new-chip", on_new_chip},
        {"reload", on_reload},
        {"revert", on_revert},
        {"select", on_select, "i"},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(self->watcher, "reloaded", G_CALLBACK(on_reloaded), self);
    g_signal_connect_swapped(self->watcher, "status-changed", G_CALLBACK(on_source_status_changed),
                             self);
}
