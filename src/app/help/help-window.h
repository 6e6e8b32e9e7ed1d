/* The window that shows the manual: a list of its pages, a search, and the page. */
#pragma once

#include <adwaita.h>

#define RB_TYPE_HELP_WINDOW rb_help_window_get_type()
G_DECLARE_FINAL_TYPE(RbHelpWindow, rb_help_window, RB, HELP_WINDOW, AdwWindow)

/* Shows the application's one help window. */
void rb_help_window_present(GtkApplication *application);
