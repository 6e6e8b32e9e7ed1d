#include "app/emulator/rom-row.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"

struct _RbRomRow {
    AdwActionRow parent;

    const RbBoard *board;
    const RbUserRom *rom;
    GtkWidget *file_button;
    GtkWidget *folder_button;
    GtkWidget *clear_button;
};

G_DEFINE_FINAL_TYPE(RbRomRow, rb_rom_row, ADW_TYPE_ACTION_ROW)

static char *describe(RbRomRow *self, const char *path)
{
    if (!path)
        return g_strdup(_("Built-in"));

    g_autoptr(GError) error = NULL;
    g_autofree char *description = NULL;
    g_autoptr(GBytes) bytes = self->rom->read(self->board, path, &description, &error);
    g_autofree char *name = g_filename_display_basename(path);

    return bytes ? g_strjoin("\n", name, description, NULL) : g_strdup(error->message);
}

static void update(RbRomRow *self)
{
    g_autofree char *path = rb_user_rom_get_path(self->rom);
    g_autofree char *subtitle = describe(self, path);
    g_autofree char *markup = g_markup_escape_text(subtitle, -1);

    adw_action_row_set_subtitle(ADW_ACTION_ROW(self), markup);
    gtk_widget_set_visible(self->clear_button, path != NULL);
}

static GtkWindow *get_window(RbRomRow *self)
{
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void on_chosen(const char *path, gpointer data)
{
    RbRomRow *self = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = self->rom->read(self->board, path, NULL, &error);

    if (!bytes) {
        rb_show_error(get_window(self), _("Could Not Use the ROM"), error->message);
        return;
    }
    rb_user_rom_set_path(self->rom, path);
    update(self);
}

static void on_choose(RbRomRow *self, GtkWidget *button)
{
    g_autofree char *path = rb_user_rom_get_path(self->rom);
    const gboolean folder = button == self->folder_button;
    const RbFileRequest request = {
        .action = folder ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER : GTK_FILE_CHOOSER_ACTION_OPEN,
        .title = folder ? _("Choose a Folder of Chips")
                        : adw_preferences_row_get_title(ADW_PREFERENCES_ROW(self)),
        .accept = _("_Select"),
        .beside = path,
    };

    rb_choose_file(get_window(self), &request, on_chosen, self);
}

static void on_clear(RbRomRow *self)
{
    gtk_widget_grab_focus(self->file_button);
    rb_user_rom_set_path(self->rom, NULL);
    update(self);
}

GtkWidget *rb_rom_row_new(const RbBoard *board, const RbUserRom *rom)
{
    RbRomRow *self = g_object_new(RB_TYPE_ROM_ROW, "title", _(rom->title), NULL);

    self->board = board;
    self->rom = rom;
    gtk_widget_set_visible(self->folder_button, rom->may_be_folder);
    update(self);
    return GTK_WIDGET(self);
}

static void rb_rom_row_class_init(RbRomRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/emulator/rom-row.ui");
    gtk_widget_class_bind_template_child(widget_class, RbRomRow, file_button);
    gtk_widget_class_bind_template_child(widget_class, RbRomRow, folder_button);
    gtk_widget_class_bind_template_child(widget_class, RbRomRow, clear_button);
    gtk_widget_class_bind_template_callback(widget_class, on_choose);
    gtk_widget_class_bind_template_callback(widget_class, on_clear);
}

static void rb_rom_row_init(RbRomRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
