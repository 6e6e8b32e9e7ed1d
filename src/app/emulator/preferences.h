/* The Preferences window, for one board's computer. It only changes the settings; those whom they
 * concern follow them. */
#pragma once

#include <adwaita.h>

#include "board/board.h"

/* `page` is "screen", "input" or "machine", or NULL for the first. */
void rb_preferences_show(GtkWindow *parent, const RbBoard *board, const char *page);

/* For the boards. Each control's id is its key. A choice's items are in the order of the key's
 * values. */
void rb_preferences_bind_switch(GtkBuilder *builder, const char *key);
void rb_preferences_bind_choice(GtkBuilder *builder, const char *key);
