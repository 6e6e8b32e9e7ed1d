/* The monitor that the settings choose. */
#pragma once

#include <gio/gio.h>

#include "bench/screen.h"

/* The values of a board's `monitor_key`. Only a computer that has colour is offered the first. */
typedef enum {
    RB_MONITOR_COLOUR,
    RB_MONITOR_GREEN,
    RB_MONITOR_AMBER,
    RB_MONITOR_WHITE,
    RB_MONITOR_KINDS,
} RbMonitorKind;

RbMonitor rb_monitor_from_settings(const RbBoard *board);
RbMonitorKind rb_monitor_get_first(const RbBoard *board);
/* Adds an item for each. They use the window's action that is named after the key. */
void rb_monitor_fill_menu(GMenu *menu, const RbBoard *board);
