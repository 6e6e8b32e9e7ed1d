/* Putting chips and files in the main window's sockets, and taking drops. */
#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/files/bank-dialog.h"
#include "project/source.h"

typedef struct {
    RbWindow *window; /* Valid unless the reading was cancelled. */
    GStrv paths;
    int socket;
} Installation;

static void refuse_crowd(RbWindow *self, int lacking)
{
    g_autofree char *message = g_strdup_printf(
        ngettext("%d more socket is needed. Eject a chip, or drop the new one onto it.",
                 "%d more sockets are needed. Eject some chips, or insert fewer.", lacking),
        lacking);

    rb_show_error(GTK_WINDOW(self), _("Not Enough Free Sockets"), message);
}

/* What the user may not have meant, or NULL. */
static char *describe_surprise(RbWindow *self, const RbChip *const *chips, int count,
                               const int *places, int socket)
{
    const RbChip *replaced = NULL;
    gboolean as_asked = socket == 0;

    for (int i = 0; i < count; i++) {
        const RbChip *old = rb_project_get_chip(self->project, places[i]);

        if (old && !rb_chip_equal(old, chips[i]) && (!replaced || places[i] != socket))
            replaced = old;
        as_asked |= places[i] == socket;
    }
    if (as_asked)
        return replaced ? g_strdup_printf(_("Replaced “%s”"), rb_chip_get_title(replaced)) : NULL;

    g_autofree char *place = rb_board_name_socket(chips[0]->board, places[0]);
    if (replaced) {
        return g_strdup_printf(_("“%s” is for socket %s, so it replaced “%s” there"),
                               rb_chip_get_title(chips[0]), place, rb_chip_get_title(replaced));
    }
    return g_strdup_printf(_("“%s” is for socket %s, so it went there"),
                           rb_chip_get_title(chips[0]), place);
}

void rb_window_install_chips(RbWindow *self, const RbChip *const *chips, int count, int socket)
{
    g_autofree int *places = g_new(int, count);
    const int lacking =
        rb_card_place(rb_project_get_card(self->project), chips, count, socket, places);

    if (lacking > 0)
        refuse_crowd(self, lacking);
    if (lacking > 0 || count == 0)
        return;

    g_autofree char *notice = describe_surprise(self, chips, count, places, socket);
    g_auto(RbCard) before = rb_card_copy(rb_project_get_card(self->project));

    rb_project_begin_group(self->project, count == 1 ? _("Insert Chip") : _("Insert Chips"));
    for (int i = 0; i < count; i++)
        rb_project_set_chip(self->project, places[i], chips[i], NULL);
    rb_project_end_group(self->project);
    rb_window_select_socket(self, places[0]);
    if (notice && !rb_card_equal(&before, rb_project_get_card(self->project)))
        rb_window_toast_with_undo(self, notice);
}

void rb_window_install_chip(RbWindow *self, const RbChip *chip, int socket)
{
    rb_window_install_chips(self, &chip, 1, socket);
}

static void install_images(RbWindow *self, GPtrArray *images, GStrv paths, int socket)
{
    g_autoptr(GPtrArray) chips = g_ptr_array_new_with_free_func((GDestroyNotify)rb_chip_unref);

    for (guint i = 0; i < images->len; i++)
        rb_source_add_chips(chips, g_ptr_array_index(images, i), paths[i]);
    rb_window_install_chips(self, (const RbChip *const *)chips->pdata, (int)chips->len, socket);

    gboolean socket_taken = chips->len > 0;
    for (guint i = 0; i < images->len; i++) {
        RbImage *image = g_ptr_array_index(images, i);

        if (image->choice == RB_BANK_UNCHOSEN && !rb_image_is_placed(image)) {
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
    const RbCard *card = rb_project_get_card(self->project);
    const int room = rb_card_count_free(card) + (socket && card->chips[socket - 1]);
    const int count = (int)g_strv_length((GStrv)paths);

    /* A file may be for a socket of its own, full or not, which only reading it shows. */
    if (count > (rb_board_has_fixed_sockets(card->board) ? card->board->socket_count : room)) {
        refuse_crowd(self, count - room);
        return;
    }

    Installation *installation = g_new(Installation, 1);
    *installation = (Installation){self, g_strdupv((GStrv)paths), socket};
    rb_source_read_async(card->board,
                         socket ? socket : MAX(rb_project_find_free_socket(self->project), 1),
                         paths, self->cancellable, on_files_read, installation);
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
    const int selected = rb_window_get_selected_socket(self);
    const int socket = rb_project_get_chip(self->project, selected) ? 0 : selected;

    if (G_VALUE_HOLDS(value, RB_TYPE_CHIP))
        on_chip_dropped(self, socket, g_value_get_boxed(value));
    else
        on_files_dropped(self, socket, g_value_get_boxed(value));
    return TRUE;
}

void rb_window_init_drops(RbWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
    GType types[] = {RB_TYPE_CHIP, GDK_TYPE_FILE_LIST};

    gtk_drop_target_set_gtypes(target, types, G_N_ELEMENTS(types));
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(self->workspace, GTK_EVENT_CONTROLLER(target));

    g_signal_connect_swapped(self->board, "files-dropped", G_CALLBACK(on_files_dropped), self);
    g_signal_connect_swapped(self->board, "chip-dropped", G_CALLBACK(on_chip_dropped), self);
}
