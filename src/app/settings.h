/* The user's preferences. The keys are in data/io.github.rombench.RomBench.gschema.xml. */
#pragma once

#include <gio/gio.h>

/* Shared by the whole program; do not unref it. */
GSettings *rb_settings_get(void);
