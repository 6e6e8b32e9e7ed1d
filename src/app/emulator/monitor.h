/* How the picture looks. */
#pragma once

#include <gio/gio.h>

#include "machine/apple2/palette.h"

typedef struct {
    gboolean colour;
    gboolean scanlines;
    Apple2Pixel phosphor; /* Of a lit dot that has no colour. */
} RbMonitor;

RbMonitor rb_monitor_from_settings(GSettings *settings);
