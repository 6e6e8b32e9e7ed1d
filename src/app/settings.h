/* The user's preferences. The keys are in data/io.github.rombench.RomBench.gschema.xml. */
#pragma once

#include <gtk/gtk.h>

/* Shared by the whole program; do not unref it. */
GSettings *rb_settings_get(void);

/* Says whether the screens are all small, and if so fits to them what the user has not yet set. */
gboolean rb_settings_suit_small_screen(GdkDisplay *display);
