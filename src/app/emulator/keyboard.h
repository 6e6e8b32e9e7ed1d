/* The host's keyboard as the computer's. */
#pragma once

#include <gtk/gtk.h>

#include "bench/runner.h"

/* Keys typed while `widget` has the focus go to the machine, in the user's own layout. Tab, the
 * function keys, Alt and Super combinations, and those Ctrl ones that mean nothing to the computer,
 * pass on to the window. */
void rb_keyboard_attach(GtkWidget *widget, RbRunner *runner);
