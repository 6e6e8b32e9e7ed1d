/* The main window's chips: inserting, creating, ejecting, moving and reloading them. */
#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/files/bank-dialog.h"
#include "board/romplus/board.h"
#include "project/assembler.h"
#include "project/source.h"
#include "rom/romplus/new-chip.h"

typedef struct {
    RbWindow *window; /* Valid unless the reading was cancelled. */
    GStrv paths;
    int socket;
} Installation;

static const RbChip *get_selected_chip(RbWindow *self)
{
    return rb_project_get_chip(self->project, rb_window_get_selected_socket(self));
}

/* Whether `count` chips fit, the first going into `socket`. If not, tells the user. */
static gboolean check_room(RbWindow *self, int socket, int count)
{
    int room = 0;

    for (int each = 1; each <= ROMPLUS_SOCKETS; each++)
        room += each == socket || !rb_project_get_chip(self->project, each);
    if (count <= room)
        return TRUE;

    g_autofree char *message = g_strdup_printf(
        ngettext("%d more socket is needed. Eject a chip, or drop the new one onto it.",
                 "%d more sockets are needed. Eject some chips, or insert fewer.", count - room),
        count - room);
    rb_show_error(GTK_WINDOW(self), _("Not Enough Free Sockets"), message);
    return FALSE;
}

/* The first free socket after `socket`, going round. There must be one. */
static int find_next_free_socket(RbWindow *self, int socket)
{
    do
        socket = socket % ROMPLUS_SOCKETS + 1;
    while (rb_project_get_chip(self->project, socket));
    return socket;
}

void rb_window_install_chips(RbWindow *self, const RbChip *const *chips, int count, int socket)
{
    if (count == 0 || !check_room(self, socket, count))
        return;

    const int first = socket ? socket : find_next_free_socket(self, 0);
    const RbChip *old = rb_project_get_chip(self->project, first);
    g_autofree char *notice = old && !rb_chip_equal(old, chips[0])
                                  ? g_strdup_printf(_("Replaced “%s”"), rb_chip_get_title(old))
                                  : NULL;

    rb_project_begin_group(self->project, count == 1 ? _("Insert Chip") : _("Insert Chips"));
    for (int i = 0; i < count; i++) {
        socket = i == 0 ? first : find_next_free_socket(self, socket);
        rb_project_set_chip(self->project, socket, chips[i], NULL);
    }
    rb_project_end_group(self->project);
    rb_window_select_socket(self, first);
    if (notice)
        rb_window_toast_with_undo(self, notice);
}

void rb_window_install_chip(RbWindow *self, const RbChip *chip, int socket)
{
    rb_window_install_chips(self, &chip, 1, socket);
}

static void install_images(RbWindow *self, GPtrArray *images, GStrv paths, int socket)
{
    g_autoptr(GPtrArray) chips = g_ptr_array_new_with_free_func((GDestroyNotify)rb_chip_unref);

    for (guint i = 0; i < images->len; i++) {
        const RbImage *image = g_ptr_array_index(images, i);

        if (image->choice != RB_BANK_UNCHOSEN)
            g_ptr_array_add(chips, rb_chip_new_from_image(image, RB_CHIP_NO_BANK, paths[i]));
    }
    rb_window_install_chips(self, (const RbChip *const *)chips->pdata, (int)chips->len, socket);

    gboolean socket_taken = chips->len > 0;
    for (guint i = 0; i < images->len; i++) {
        RbImage *image = g_ptr_array_index(images, i);

        if (image->choice == RB_BANK_UNCHOSEN) {
            rb_bank_dialog_show(self, image, paths[i], socket_taken ? 0 : socket);
            socket_taken = TRUE;
        }
    }
}

static void on_files_read(GObject *object, GAsyncResult *result, gpointer data)
{
    g_autofree Installation *installation = data;
    g_auto(GStrv) paths = installation->paths;
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) images = rb_source_read_finish(result, &error);

    if (images)
        install_images(installation->window, images, paths, installation->socket);
    else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        rb_show_error(GTK_WINDOW(installation->window), _("Cannot Insert Chip"), error->message);
}

void rb_window_install_files(RbWindow *self, const char *const *paths, int socket)
{
    if (!check_room(self, socket, (int)g_strv_length((GStrv)paths)))
        return;

    Installation *installation = g_new(Installation, 1);
    *installation = (Installation){self, g_strdupv((GStrv)paths), socket};
    rb_source_read_async(paths, self->cancellable, on_files_read, installation);
}

static void on_files_dropped(RbWindow *self, int socket, GdkFileList *list)
{
    g_autoptr(GSList) dropped = gdk_file_list_get_files(list);
    g_autoptr(GPtrArray) files = g_ptr_array_new();

    for (GSList *each = dropped; each; each = each->next)
        g_ptr_array_add(files, each->data);
    rb_window_open_files(self, (GFile **)files->pdata, (int)files->len, socket);
}

static void on_chip_dropped(RbWindow *self, int socket, const RbChip *chip)
{
    rb_window_install_chip(self, chip, socket);
}

/* A drop beside the sockets fills the free ones, starting with the selected one if it is free. */
static gboolean on_drop(RbWindow *self, const GValue *value)
{
    const int socket = get_selected_chip(self) ? 0 : rb_window_get_selected_socket(self);

    if (G_VALUE_HOLDS(value, RB_TYPE_CHIP))
        on_chip_dropped(self, socket, g_value_get_boxed(value));
    else
        on_files_dropped(self, socket, g_value_get_boxed(value));
    return TRUE;
}

static void on_image_chosen(const char *path, gpointer self)
{
    rb_window_install_files(self, (const char *[]){path, NULL},
                            rb_window_get_selected_socket(self));
}

/* A file in the folder where the user most likely keeps this card's images, or NULL. */
static const char *find_nearby_file(RbWindow *self)
{
    const char *path = rb_project_get_path(self->project);

    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        const RbChip *chip = rb_project_get_chip(self->project, socket);

        if (chip && chip->source)
            path = chip->source;
    }
    return path;
}

static void on_insert(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autofree char *title =
        g_strdup_printf(_("Insert Image in Socket %d"), rb_window_get_selected_socket(self));
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_OPEN, title, _("_Insert"),
                                   .beside = find_nearby_file(self)};

    rb_choose_file(self, &request, on_image_chosen, self);
}

static void on_new_chip(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    uint8_t bytes[ROMPLUS_CHIP_SIZE];

    rb_new_chip_blank(bytes);

    g_autoptr(RbChip) chip = rb_chip_new(&rb_romplus_board, bytes, _("New Chip"));
    rb_window_install_chip(self, chip, rb_window_get_selected_socket(self));
}

static void on_source_chosen(const char *path, gpointer self)
{
    g_autoptr(GError) error = NULL;

    if (!rb_assembler_accepts(path))
        rb_show_error(self, _("Cannot Create Source"), _("The file’s name must end in “.s”."));
    else if (!rb_assembler_write_template(path, &error))
        rb_show_error(self, _("Cannot Create Source"), error->message);
    else
        on_image_chosen(path, self);
}

static void on_new_from_source(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_SAVE, _("New Chip from Source"),
                                   _("_Create"), "chip.s", find_nearby_file(self)};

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
    const int socket = CLAMP(g_variant_get_int32(parameter), 1, ROMPLUS_SOCKETS);

    rb_window_select_socket(self, socket);
    gtk_widget_grab_focus(GTK_WIDGET(rb_board_view_get_socket(self->board, socket)));
}

static void on_move_to(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbWindow *self = data;

    rb_project_swap(self->project, rb_window_get_selected_socket(self),
                    CLAMP(g_variant_get_int32(parameter), 1, ROMPLUS_SOCKETS));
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
    for (int socket = 1; socket <= ROMPLUS_SOCKETS; socket++) {
        g_autofree char *message = NULL;

        rb_watcher_get_status(self->watcher, socket, &message);
        rb_socket_set_alert(rb_board_view_get_socket(self->board, socket), message);
    }
}

void rb_window_update_chip_actions(RbWindow *self)
{
    const RbChip *chip = get_selected_chip(self);

    rb_window_enable_action(self, "edit-source",
                            chip && chip->source && rb_assembler_accepts(chip->source));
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
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
    GType types[] = {RB_TYPE_CHIP, GDK_TYPE_FILE_LIST};

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    gtk_drop_target_set_gtypes(target, types, G_N_ELEMENTS(types));
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(self->workspace, GTK_EVENT_CONTROLLER(target));

    g_signal_connect_swapped(self->board, "files-dropped", G_CALLBACK(on_files_dropped), self);
    g_signal_connect_swapped(self->board, "chip-dropped", G_CALLBACK(on_chip_dropped), self);
    g_signal_connect_swapped(self->watcher, "reloaded", G_CALLBACK(on_reloaded), self);
    g_signal_connect_swapped(self->watcher, "status-changed", G_CALLBACK(on_source_status_changed),
                             self);
}
