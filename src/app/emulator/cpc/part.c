#include "app/emulator/cpc/part.h"

#include <glib/gi18n.h>

#include "app/emulator/cpc/keys.h"
#include "app/emulator/preferences.h"
#include "app/media/drop.h"
#include "app/settings.h"
#include "bench/controls.h"
#include "rom/cpc/table.h"

static void on_files_dropped(RbEmulatorWindow *window, char **paths, gpointer data)
{
    rb_emulator_window_toast(window,
                             _("Only saved states can be dropped here. Drop ROMs on the board."));
}

static void attach(RbEmulatorWindow *window, RbWindow *main_window)
{
    g_autoptr(GAction) joystick = g_settings_create_action(rb_settings_get(), RB_CPC_JOYSTICK_KEY);

    g_action_map_add_action(G_ACTION_MAP(window), joystick);
    rb_accept_dropped_files(adw_application_window_get_content(ADW_APPLICATION_WINDOW(window)),
                            on_files_dropped, NULL);
}

static void add_preferences(GtkBuilder *builder)
{
    rb_preferences_bind_switch(builder, RB_CPC_JOYSTICK_KEY);
}

/* NULL unless it can be typed. */
static char *name_first_command(const RbChip *chip)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, chip->bytes);
    if (table.type != CPC_ROM_BACKGROUND || table.count <= RB_CPC_FIRST_COMMAND)
        return NULL;

    const RbCpcName name = rb_cpc_table_name(&table, chip->bytes, RB_CPC_FIRST_COMMAND);

    return rb_cpc_name_can_be_typed(name) ? rb_cpc_name_show(name) : NULL;
}

static gboolean can_start(const RbChip *chip)
{
    g_autofree char *name = name_first_command(chip);

    return name != NULL;
}

static char *make_hint(RbProject *project, int socket)
{
    g_autofree char *name = name_first_command(rb_project_get_chip(project, socket));

    return g_strdup_printf(_("To run the first command of ROM %d, type |%s and press Return."),
                           socket, name);
}

static const RbUserRom roms[] = {
    RB_USER_SYSTEM_ROM("cpc-system-rom", N_("Amstrad’s ROMs")),
    {NULL},
};

const RbEmulatorPart rb_cpc_emulator = {
    .monitor_key = "cpc-monitor",
    .hint_key = "cpc-show-hint",
    .has_colour = TRUE,
    .roms = roms,
    .attach = attach,
    .add_preferences = add_preferences,
    .find_key = rb_cpc_find_host_key,
    .most_held_keys = RB_MOST_HELD_KEYS,
    .hold_key = rb_cpc_hold_host_key,
    .can_start = can_start,
    .make_hint = make_hint,
};
