/* The host's keyboard as the Apple's. */
#pragma once

#include <gtk/gtk.h>

#include "bench/runner.h"

/* Keys typed while `widget` has the focus go to the machine, in the user's own layout. Tab, the
 * function keys, Alt and Super combinations, and those Ctrl+Shift ones that mean nothing more to
 * the Apple than Ctrl alone, pass on to the window. */
void rb_keyboard_attach(GtkWidget *widget, RbRunner *runner);
