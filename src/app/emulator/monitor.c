#include "app/emulator/monitor.h"

RbMonitor rb_monitor_from_settings(GSettings *settings)
{
    /* In the order of the schema. */
    static const RbMonitor monitors[] = {
        {.phosphor = {0xFF, 0xFF, 0xFF, 0xFF}, .colour = TRUE},
        {.phosphor = {0x33, 0xFF, 0x55, 0xFF}},
        {.phosphor = {0xFF, 0xB0, 0x00, 0xFF}},
        {.phosphor = {0xFF, 0xFF, 0xFF, 0xFF}},
    };
    RbMonitor monitor = monitors[g_settings_get_enum(settings, "monitor")];

    monitor.scanlines = g_settings_get_boolean(settings, "scanlines");
    return monitor;
}
