/* The keys of the Apple II that are more than a character. */
#pragma once

#include <gtk/gtk.h>

/* As `find_key` in part.h. */
int rb_apple2_find_key(guint keyval, gunichar character, GdkModifierType state);
