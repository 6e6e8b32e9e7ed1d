#include "app/emulator/monitor.h"

#include <glib/gi18n.h>

#include "app/emulator/part.h"
#include "app/settings.h"

RbMonitor rb_monitor_from_settings(const RbBoard *board)
{
    static const RbMonitor monitors[RB_MONITOR_KINDS] = {
        {.phosphor = {0xFF, 0xFF, 0xFF, 0xFF}, .colour = TRUE},
        {.phosphor = {0x33, 0xFF, 0x55, 0xFF}},
        {.phosphor = {0xFF, 0xB0, 0x00, 0xFF}},
        {.phosphor = {0xFF, 0xFF, 0xFF, 0xFF}},
    };
    GSettings *settings = rb_settings_get();
    RbMonitor monitor =
        monitors[g_settings_get_enum(settings, rb_emulator_part_get(board)->monitor_key)];

    monitor.scanlines = g_settings_get_boolean(settings, "scanlines");
    return monitor;
}

RbMonitorKind rb_monitor_get_first(const RbBoard *board)
{
    return rb_emulator_part_get(board)->has_colour ? RB_MONITOR_COLOUR : RB_MONITOR_GREEN;
}

void rb_monitor_fill_menu(GMenu *menu, const RbBoard *board)
{
    static const struct {
        const char *nick, *label;
    } items[RB_MONITOR_KINDS] = {
        {"colour", N_("_Colour")},
        {"green", N_("_Green")},
        {"amber", N_("_Amber")},
        {"white", N_("_White")},
    };

    for (RbMonitorKind kind = rb_monitor_get_first(board); kind < RB_MONITOR_KINDS; kind++) {
        g_autofree char *action = g_strdup_printf(
            "win.%s::%s", rb_emulator_part_get(board)->monitor_key, items[kind].nick);

        g_menu_append(menu, _(items[kind].label), action);
    }
}
