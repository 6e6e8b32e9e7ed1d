/* Takes the steps of the command line, and remembers them for the Up and Down keys. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_CONSOLE (rb_console_get_type())
G_DECLARE_FINAL_TYPE(RbConsole, rb_console, RB, CONSOLE, GtkBox)

GtkWidget *rb_console_new(RbDebugSession *session);
