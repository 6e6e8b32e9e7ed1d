#include "app/emulator/preferences.h"

#include "app/emulator/rom-row.h"
#include "app/settings.h"

/* The row's items are in the order of the key's values. */
static void on_choice(AdwComboRow *row, GParamSpec *property, const char *key)
{
    g_settings_set_enum(rb_settings_get(), key, (int)adw_combo_row_get_selected(row));
}

static void bind_choice(GtkBuilder *builder, const char *key)
{
    AdwComboRow *row = ADW_COMBO_ROW(gtk_builder_get_object(builder, key));

    adw_combo_row_set_selected(row, (guint)g_settings_get_enum(rb_settings_get(), key));
    g_signal_connect(row, "notify::selected", G_CALLBACK(on_choice), (gpointer)key);
}

/* Each control's id is its key. */
static void bind(GtkBuilder *builder, const char *key, const char *property)
{
    g_settings_bind(rb_settings_get(), key, gtk_builder_get_object(builder, key), property,
                    G_SETTINGS_BIND_DEFAULT);
}

static void bind_rom(GtkBuilder *builder, const RbUserRom *rom)
{
    rb_rom_row_set_rom(RB_ROM_ROW(gtk_builder_get_object(builder, rom->key)), rom);
}

void rb_preferences_show(GtkWindow *parent, const char *page)
{
    g_type_ensure(RB_TYPE_ROM_ROW);

    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/io/github/rombench/RomBench/emulator/preferences.ui");
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));

    bind_choice(builder, "monitor");
    bind_choice(builder, "paddles");
    bind(builder, "scanlines", "active");
    bind(builder, "lower-case", "active");
    bind(builder, "muted", "active");
    bind(builder, "shift-button", "active");
    bind(builder, "volume", "value");
    bind_rom(builder, &rb_user_system_rom);
    bind_rom(builder, &rb_user_control_rom);

    if (page)
        adw_preferences_window_set_visible_page_name(ADW_PREFERENCES_WINDOW(window), page);
    gtk_window_set_transient_for(window, parent);
    gtk_window_present(window);
}
