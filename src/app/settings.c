#include "config.h"

#include "app/settings.h"
#include "startup/uninstalled.h"

enum {
    ROOMY_WIDTH = 1200, /* For the library, the board and whole lines of code, side by side. */
    SMALL_WIDTH = 960,
    SMALL_HEIGHT = 510,
};

static GSettings *create_settings(void)
{
    g_autofree char *folder = rb_uninstalled_find("data");
    g_autoptr(GSettingsSchemaSource) source =
        folder ? g_settings_schema_source_new_from_directory(folder, NULL, TRUE, NULL) : NULL;
    g_autoptr(GSettingsSchema) schema =
        source ? g_settings_schema_source_lookup(source, RB_APP_ID, FALSE) : NULL;

    return schema ? g_settings_new_full(schema, NULL, NULL) : g_settings_new(RB_APP_ID);
}

GSettings *rb_settings_get(void)
{
    static GSettings *settings;

    if (!settings)
        settings = create_settings();
    return settings;
}

static int find_widest_screen(GdkDisplay *display)
{
    GListModel *monitors = gdk_display_get_monitors(display);
    int widest = 0;

    for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
        g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
        GdkRectangle area;

        gdk_monitor_get_geometry(monitor, &area);
        widest = MAX(widest, area.width);
    }
    return widest;
}

static void set_unless_chosen(const char *key, GVariant *value)
{
    g_autoptr(GVariant) owned = g_variant_ref_sink(value);
    g_autoptr(GVariant) chosen = g_settings_get_user_value(rb_settings_get(), key);

    if (!chosen)
        g_settings_set_value(rb_settings_get(), key, owned);
}

gboolean rb_settings_suit_small_screen(GdkDisplay *display)
{
    const int width = find_widest_screen(display);

    if (width == 0 || width >= ROOMY_WIDTH)
        return FALSE;
    set_unless_chosen("show-library", g_variant_new_boolean(FALSE));
    set_unless_chosen("window-width", g_variant_new_int32(SMALL_WIDTH));
    set_unless_chosen("window-height", g_variant_new_int32(SMALL_HEIGHT));
    set_unless_chosen("emulator-height", g_variant_new_int32(SMALL_HEIGHT));
    return TRUE;
}
