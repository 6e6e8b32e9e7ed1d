/* The Preferences window. It only changes the settings; those whom they concern follow them. */
#pragma once

#include <adwaita.h>

/* `page` is "screen", "input" or "machine", or NULL for the first. */
void rb_preferences_show(GtkWindow *parent, const char *page);
