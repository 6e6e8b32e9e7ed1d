#include "config.h"

#include "app/settings.h"
#include "startup/uninstalled.h"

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
