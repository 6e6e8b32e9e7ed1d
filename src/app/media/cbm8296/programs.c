#include "app/media/cbm8296/programs.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/media/drop.h"
#include "bench/cbm8296/program.h"
#include "rom/address.h"

static const char range_key[] = "range-to-save";

static void load_program(const char *path, gpointer window)
{
    g_autoptr(GError) error = NULL;
    RbRange range;

    if (!rb_bench_load_program(rb_emulator_window_get_bench(window), path, &range, &error)) {
        rb_show_error(window, _("Cannot Load Program"), error->message);
        return;
    }

    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text =
        g_strdup_printf(_("Loaded “%s” at $%04X–$%04X"), name, range.first, range.end - 1);

    rb_emulator_window_toast(window, text);
    rb_emulator_window_focus_screen(window);
}

static void on_load(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const RbFileRequest request = {
        GTK_FILE_CHOOSER_ACTION_OPEN, _("Load Program"),   _("_Load"),
        .filter_name = _("Programs"), .suffix = "prg p00",
    };

    rb_choose_file(window, &request, load_program, window);
}

/* Any file's first two bytes are an address, so only the name can tell a program from a mistake. */
static void on_dropped(RbEmulatorWindow *window, char **paths, gpointer data)
{
    for (; *paths; paths++) {
        if (!rb_path_has_extension(*paths, RB_PROGRAM_EXTENSION) &&
            !rb_path_has_extension(*paths, ".p00")) {
            rb_show_error(GTK_WINDOW(window), _("Cannot Load Program"),
                          _("Drop a .prg file or a saved state here. A chip’s image goes in a "
                            "socket of the main window."));
            return;
        }
        load_program(*paths, window);
    }
}

static void save_program(const char *path, gpointer window)
{
    const RbRange *range = g_object_get_data(window, range_key);
    g_autoptr(GError) error = NULL;

    if (rb_bench_save_program(rb_emulator_window_get_bench(window), *range, path, &error))
        rb_emulator_window_toast(window, _("Program saved"));
    else
        rb_show_error(window, _("Cannot Save Program"), error->message);
}

/* Empty unless both entries hold addresses, in order. */
static RbRange read_range(gpointer dialog)
{
    GtkEditable *first_entry = g_object_get_data(dialog, "first");
    GtkEditable *last_entry = g_object_get_data(dialog, "last");
    uint16_t first, last;

    if (!rb_address_parse(gtk_editable_get_text(first_entry), &first, NULL) ||
        !rb_address_parse(gtk_editable_get_text(last_entry), &last, NULL) || last < first)
        return (RbRange){0};
    return (RbRange){first, last + 1U};
}

static void on_range_changed(AdwMessageDialog *dialog)
{
    adw_message_dialog_set_response_enabled(dialog, "save", read_range(dialog).end != 0);
}

static void on_range_chosen(AdwMessageDialog *dialog, const char *response, gpointer window)
{
    const RbRange range = read_range(dialog);
    /* Translators: the name of a new file. */
    g_autofree char *name = g_strconcat(_("program"), RB_PROGRAM_EXTENSION, NULL);
    const RbFileRequest request = {GTK_FILE_CHOOSER_ACTION_SAVE, _("Save Program"), .name = name};

    if (range.end == 0)
        return;
    g_object_set_data_full(window, range_key, g_memdup2(&range, sizeof range), g_free);
    rb_choose_file(window, &request, save_program, window);
}

static void prepare_entry(GtkBuilder *builder, const char *id, gboolean filled, unsigned address)
{
    GObject *dialog = gtk_builder_get_object(builder, "dialog");
    GtkEditable *entry = GTK_EDITABLE(gtk_builder_get_object(builder, id));
    g_autofree char *text = g_strdup_printf("$%04X", address);

    g_object_set_data(dialog, id, entry);
    gtk_editable_set_text(entry, filled ? text : "");
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_range_changed), dialog,
                            G_CONNECT_SWAPPED);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/io/github/rombench/RomBench/media/cbm8296/save-program.ui");
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(gtk_builder_get_object(builder, "dialog"));
    const RbRange basic = rb_bench_find_basic_program(rb_emulator_window_get_bench(window));

    adw_message_dialog_set_body(
        dialog, basic.end != 0 ? _("These addresses hold the BASIC program. Change them to save "
                                   "some other part of the memory.")
                               : _("Give the first and last address to save, in hexadecimal."));
    prepare_entry(builder, "first", basic.end != 0, basic.first);
    prepare_entry(builder, "last", basic.end != 0, basic.end - 1);
    on_range_changed(dialog);
    g_signal_connect(dialog, "response::save", G_CALLBACK(on_range_chosen), window);
    gtk_window_set_transient_for(GTK_WINDOW(dialog), window);
    rb_present_message(dialog);
}

void rb_programs_attach(RbEmulatorWindow *window)
{
    static const GActionEntry actions[] = {{"load-program", on_load}, {"save-program", on_save}};
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/io/github/rombench/RomBench/media/cbm8296/programs.ui");

    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    rb_emulator_window_add_media_items(window,
                                       G_MENU_MODEL(gtk_builder_get_object(builder, "menu")));
    gtk_widget_add_controller(
        GTK_WIDGET(window),
        GTK_EVENT_CONTROLLER(g_object_ref(gtk_builder_get_object(builder, "shortcuts"))));
    rb_accept_dropped_files(adw_application_window_get_content(ADW_APPLICATION_WINDOW(window)),
                            on_dropped, NULL);
}
