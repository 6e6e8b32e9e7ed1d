#include "app/files/export-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/library/image-row.h"
#include "app/settings.h"
#include "project/export.h"

struct _RbExportDialog {
    AdwWindow parent;

    RbWindow *window;
    RbProject *project;
    const RbFormat *formats;
    int sockets[RB_MOST_SOCKETS + 1]; /* For each choice of contents; 0 is the whole card. */
    char *folder;                     /* While the user is asked about replacing its files. */

    AdwComboRow *contents;
    AdwComboRow *format;
    AdwComboRow *device;
    GtkLabel *caution;
    GtkWidget *export_button;
    GtkWidget *checksums;
    GtkListBox *chips;
};

G_DEFINE_FINAL_TYPE(RbExportDialog, rb_export_dialog, ADW_TYPE_WINDOW)

static int get_socket(RbExportDialog *self)
{
    return self->sockets[adw_combo_row_get_selected(self->contents)];
}

static const RbBoard *get_board(RbExportDialog *self)
{
    return rb_project_get_board(self->project);
}

static RbOutput get_output(RbExportDialog *self)
{
    const RbFormat format = self->formats[adw_combo_row_get_selected(self->format)];
    const RbDevice *device = &get_board(self)->devices[adw_combo_row_get_selected(self->device)];

    return (RbOutput){format, rb_format_is_for_device(format) ? device : NULL};
}

static void append_chip(RbExportDialog *self, const RbChip *chip, int socket)
{
    const RbOutput output = get_output(self);
    const RbExportChecksums checksums = rb_export_get_checksums(
        rb_project_get_card(self->project),
        rb_output_holds_board(&output) ? get_socket(self) : socket, &output);
    const RbPlacement placement = rb_card_get_placement(rb_project_get_card(self->project), socket);
    const RbSummary summary = rb_summary_make_placed(chip->board, chip->bytes, &placement);
    GtkWidget *row = rb_image_row_new();
    g_autofree char *name = rb_chip_name_in_socket(chip->board, socket, chip);
    g_autofree char *note =
        output.device ? g_strdup_printf(_("In a %s: CRC-32 %08x, sum %06X"), output.device->name,
                                        checksums.crc32, checksums.sum)
                      : NULL;

    gtk_list_box_append(self->chips, row);
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(gtk_widget_get_parent(row)), FALSE);
    rb_image_row_show_chip(RB_IMAGE_ROW(row), name, &summary, note);
}

/* Returns whether the device can hold the chips. */
static gboolean update_caution(RbExportDialog *self)
{
    const RbOutput output = get_output(self);
    g_autoptr(GError) error = NULL;
    const gboolean fits = rb_export_check_device(rb_project_get_card(self->project),
                                                 get_socket(self), &output, &error);
    const char *caution = fits ? rb_output_get_caution(&output) : error->message;

    gtk_widget_set_visible(GTK_WIDGET(self->device), output.device != NULL);
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self->device),
                                rb_output_holds_board(&output)
                                    ? _("Each chip has its own place in it")
                                    : _("A larger device gets the chip repeated"));
    gtk_label_set_text(self->caution, caution ? caution : "");
    gtk_widget_set_visible(GTK_WIDGET(self->caution), caution != NULL);
    gtk_widget_set_sensitive(self->export_button, fits);
    gtk_widget_set_visible(self->checksums, fits);
    return fits;
}

static void update_chips(RbExportDialog *self)
{
    if (!update_caution(self))
        return;
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->chips, 0));)
        gtk_list_box_remove(self->chips, GTK_WIDGET(row));

    for (int socket = 1; socket <= get_board(self)->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(self->project, socket);

        if (chip && (get_socket(self) == 0 || get_socket(self) == socket))
            append_chip(self, chip, socket);
    }
}

static void remember_device(const RbBoard *board, const RbDevice *device)
{
    g_autoptr(GVariant) old = g_settings_get_value(rb_settings_get(), "export-devices");
    GVariantDict devices;

    g_variant_dict_init(&devices, old);
    g_variant_dict_insert(&devices, board->id, "s", device->name);
    g_settings_set_value(rb_settings_get(), "export-devices", g_variant_dict_end(&devices));
}

/* `labels` is a label sheet that was written, to offer for printing; or NULL. */
static void finish(RbExportDialog *self, const char *path, const char *labels, const GError *error)
{
    const RbOutput output = get_output(self);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *notice = g_strdup_printf(_("Exported to “%s”"), name);

    if (error) {
        rb_show_error(GTK_WINDOW(self), _("Cannot Export"), error->message);
        return;
    }
    g_settings_set_string(rb_settings_get(), "export-format", rb_output_get_format_name(&output));
    if (output.device)
        remember_device(get_board(self), output.device);
    if (labels) {
        rb_window_toast_with_action(self->window, notice, _("Open _Labels"), "win.open-labels",
                                    g_variant_new_bytestring(labels));
    } else {
        rb_window_toast(self->window, notice);
    }
    gtk_window_close(GTK_WINDOW(self));
}

static void export_chip(const char *path, gpointer data)
{
    RbExportDialog *self = data;
    const RbOutput output = get_output(self);
    g_autoptr(GError) error = NULL;

    rb_export_chip(self->project, get_socket(self), &output, path, &error);
    finish(self, path, NULL, error);
}

static void export_labels(const char *path, gpointer data)
{
    RbExportDialog *self = data;
    const RbOutput output = get_output(self);
    g_autoptr(GError) error = NULL;

    rb_export_labels(self->project, &output, path, &error);
    finish(self, path, path, error);
}

static void export_card(RbExportDialog *self)
{
    const RbOutput output = get_output(self);
    g_autofree char *labels = g_build_filename(self->folder, RB_EXPORT_LABELS_NAME, NULL);
    g_autoptr(GError) error = NULL;

    rb_export_card(self->project, &output, self->folder, &error);
    finish(self, self->folder, labels, error);
}

/* In libadwaita 1.2 a message dialog must not outlive its parent, which the export closes. */
static void on_replace(RbExportDialog *self, const char *response, GtkWindow *question)
{
    gtk_window_set_transient_for(question, NULL);
    export_card(self);
}

/* A folder chooser cannot ask this, as a file chooser does. */
static void ask_to_replace(RbExportDialog *self, guint count)
{
    g_autofree char *name = g_filename_display_basename(self->folder);
    g_autofree char *body =
        g_strdup_printf(ngettext("%u file in “%s” has a name that this export uses.",
                                 "%u files in “%s” have names that this export uses.", count),
                        count, name);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), _("Replace Files?"), body));

    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "replace", _("_Replace"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_object(dialog, "response::replace", G_CALLBACK(on_replace), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_folder_chosen(const char *path, gpointer data)
{
    RbExportDialog *self = data;
    const RbOutput output = get_output(self);
    const guint existing = rb_export_count_existing(self->project, &output, path);

    g_free(self->folder);
    self->folder = g_strdup(path);
    if (existing > 0)
        ask_to_replace(self, existing);
    else
        export_card(self);
}

static void on_export(RbExportDialog *self)
{
    const RbOutput output = get_output(self);
    const int socket = get_socket(self);
    g_autofree char *name =
        socket ? rb_export_name_chip_file(get_board(self), socket, &output) : NULL;
    const RbFileRequest request = {
        socket ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
        socket ? _("Export Chip") : _("Export Chips to Folder"),
        _("_Export"),
        name,
        rb_project_get_path(self->project),
    };

    rb_choose_file(GTK_WINDOW(self), &request, socket ? export_chip : on_folder_chosen, self);
}

static void on_save_labels(RbExportDialog *self)
{
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_SAVE, _("Save Label Sheet"), NULL,
                                   RB_EXPORT_LABELS_NAME, rb_project_get_path(self->project)};

    rb_choose_file(GTK_WINDOW(self), &request, export_labels, self);
}

static void offer(AdwComboRow *row, GtkStringList *choices, guint selected)
{
    adw_combo_row_set_model(row, G_LIST_MODEL(choices));
    adw_combo_row_set_selected(row, selected);
}

static void offer_contents(RbExportDialog *self, int wanted)
{
    const char *whole = rb_board_has_slots(get_board(self)) ? _("Whole Card") : _("Whole Board");
    g_autoptr(GtkStringList) choices = gtk_string_list_new((const char *[]){whole, NULL});
    guint count = 1;
    guint selected = 0;

    for (int socket = 1; socket <= get_board(self)->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(self->project, socket);

        if (!chip)
            continue;
        if (socket == wanted)
            selected = count;
        self->sockets[count++] = socket;
        gtk_string_list_take(choices, rb_chip_name_in_socket(chip->board, socket, chip));
    }
    offer(self->contents, choices, selected);
}

static void offer_formats(RbExportDialog *self)
{
    g_autoptr(GtkStringList) choices = gtk_string_list_new(NULL);
    g_autofree char *last = g_settings_get_string(rb_settings_get(), "export-format");
    guint count = 0;
    guint selected = 0;

    self->formats = rb_output_list_formats(get_board(self), &count);
    for (guint i = 0; i < count; i++) {
        gtk_string_list_append(choices, rb_format_describe(self->formats[i]));
        if (g_str_equal(last, rb_output_get_format_name(&(RbOutput){self->formats[i]})))
            selected = i;
    }
    offer(self->format, choices, selected);
}

/* A board that has no choice of its own takes the one that all of them shared, if that suits it. */
static gboolean is_remembered(const RbBoard *board, const RbDevice *device)
{
    g_autoptr(GVariant) devices = g_settings_get_value(rb_settings_get(), "export-devices");
    g_autofree char *shared = g_settings_get_string(rb_settings_get(), "export-device");
    const char *own = NULL;

    if (g_variant_lookup(devices, board->id, "&s", &own))
        return g_str_equal(own, device->name);
    return g_str_equal(shared, device->name) && !device->caution &&
           device->size >= board->chip_size;
}

static void offer_devices(RbExportDialog *self)
{
    const RbBoard *board = get_board(self);
    g_autoptr(GtkStringList) choices = gtk_string_list_new(NULL);
    guint selected = 0;

    for (const RbDevice *device = board->devices; device->name; device++) {
        gtk_string_list_take(choices,
                             g_strdup_printf("%s (%zuK)", device->name, device->size >> 10));
        if (is_remembered(board, device))
            selected = (guint)(device - board->devices);
    }
    offer(self->device, choices, selected);
}

void rb_export_dialog_show(RbWindow *window, int socket)
{
    RbExportDialog *self = g_object_new(RB_TYPE_EXPORT_DIALOG, "transient-for", window, NULL);

    self->window = window;
    self->project = rb_window_get_project(window);
    offer_contents(self, socket);
    offer_formats(self);
    offer_devices(self);
    update_chips(self);

    g_signal_connect_object(self->contents, "notify::selected", G_CALLBACK(update_chips), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->format, "notify::selected", G_CALLBACK(update_chips), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->device, "notify::selected", G_CALLBACK(update_chips), self,
                            G_CONNECT_SWAPPED);
    /* A source may be rebuilt meanwhile. */
    g_signal_connect_object(self->project, "socket-changed", G_CALLBACK(update_chips), self,
                            G_CONNECT_SWAPPED);
    gtk_widget_grab_focus(gtk_window_get_default_widget(GTK_WINDOW(self)));
    gtk_window_present(GTK_WINDOW(self));
}

static void rb_export_dialog_finalize(GObject *object)
{
    g_free(RB_EXPORT_DIALOG(object)->folder);
    G_OBJECT_CLASS(rb_export_dialog_parent_class)->finalize(object);
}

static void rb_export_dialog_class_init(RbExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_export_dialog_finalize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/export-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, RbExportDialog, contents);
    gtk_widget_class_bind_template_child(widget_class, RbExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, RbExportDialog, device);
    gtk_widget_class_bind_template_child(widget_class, RbExportDialog, caution);
    gtk_widget_class_bind_template_child(widget_class, RbExportDialog, export_button);
    gtk_widget_class_bind_template_child(widget_class, RbExportDialog, checksums);
    gtk_widget_class_bind_template_child(widget_class, RbExportDialog, chips);
    gtk_widget_class_bind_template_callback(widget_class, on_export);
    gtk_widget_class_bind_template_callback(widget_class, on_save_labels);
}

static void rb_export_dialog_init(RbExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
