/* The printer's paper, as text that grows while the machine prints. */
#pragma once

#include <adwaita.h>

#include "bench/runner.h"

#define RB_TYPE_PRINTOUT_WINDOW (rb_printout_window_get_type())
G_DECLARE_FINAL_TYPE(RbPrintoutWindow, rb_printout_window, RB, PRINTOUT_WINDOW, AdwWindow)

GtkWindow *rb_printout_window_new(GtkWindow *parent, RbRunner *runner);
