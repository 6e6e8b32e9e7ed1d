#include "app/emulator/preferences.h"

#include <glib/gi18n.h>

#include "app/emulator/monitor.h"
#include "app/emulator/part.h"
#include "app/emulator/rom-row.h"
#include "app/settings.h"

static const char first_value_key[] = "first-value";

static gpointer get(GtkBuilder *builder, const char *id)
{
    return gtk_builder_get_object(builder, id);
}

static void on_choice(AdwComboRow *row, GParamSpec *property, const char *key)
{
    const int first = GPOINTER_TO_INT(g_object_get_data(G_OBJECT(row), first_value_key));

    g_settings_set_enum(rb_settings_get(), key, first + (int)adw_combo_row_get_selected(row));
}

/* The items of the values before `first` are taken out. */
static void bind_choice(AdwComboRow *row, const char *key, int first)
{
    gtk_string_list_splice(GTK_STRING_LIST(adw_combo_row_get_model(row)), 0, (guint)first, NULL);
    g_object_set_data(G_OBJECT(row), first_value_key, GINT_TO_POINTER(first));
    adw_combo_row_set_selected(row, (guint)(g_settings_get_enum(rb_settings_get(), key) - first));
    g_signal_connect(row, "notify::selected", G_CALLBACK(on_choice), (gpointer)key);
}

void rb_preferences_bind_choice(GtkBuilder *builder, const char *key)
{
    bind_choice(get(builder, key), key, 0);
}

void rb_preferences_bind_switch(GtkBuilder *builder, const char *key)
{
    g_settings_bind(rb_settings_get(), key, get(builder, key), "active", G_SETTINGS_BIND_DEFAULT);
}

static void add_roms(GtkBuilder *builder, const RbBoard *board)
{
    AdwPreferencesGroup *group = get(builder, "rom_group");
    /* Translators: %s is the name of a computer. */
    g_autofree char *description = g_markup_printf_escaped(
        _("The built-in ROMs need no files. Choose your own dumps for software that relies on the "
          "insides of the originals. A change switches the %s off and on."),
        board->computer);

    adw_preferences_group_set_description(group, description);
    for (const RbUserRom *rom = rb_emulator_part_get(board)->roms; rom->key; rom++)
        adw_preferences_group_add(group, rb_rom_row_new(board, rom));
    adw_preferences_window_add(get(builder, "window"), get(builder, "rom_page"));
}

void rb_preferences_show(GtkWindow *parent, const RbBoard *board, const char *page)
{
    const RbEmulatorPart *part = rb_emulator_part_get(board);
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(RB_EMULATOR_RESOURCE("preferences.ui"));
    GtkWindow *window = get(builder, "window");

    bind_choice(get(builder, "monitor"), part->monitor_key, (int)rb_monitor_get_first(board));
    rb_preferences_bind_switch(builder, "scanlines");
    rb_preferences_bind_switch(builder, "muted");
    g_settings_bind(rb_settings_get(), "volume", get(builder, "volume"), "value",
                    G_SETTINGS_BIND_DEFAULT);
    rb_emulator_part_add_file(board, "preferences.ui", builder);
    adw_preferences_window_add(ADW_PREFERENCES_WINDOW(window), get(builder, "input_page"));
    part->add_preferences(builder);
    add_roms(builder, board);

    if (page)
        adw_preferences_window_set_visible_page_name(ADW_PREFERENCES_WINDOW(window), page);
    gtk_window_set_transient_for(window, parent);
    gtk_window_present(window);
}
