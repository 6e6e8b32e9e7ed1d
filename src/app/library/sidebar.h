/* The library beside the board: a list to search, and to drag chips from.
 *
 * It gives the window the "library" actions, which apply to the selected row. */
#pragma once

#include "app/window.h"

#define RB_TYPE_LIBRARY_SIDEBAR (rb_library_sidebar_get_type())
G_DECLARE_FINAL_TYPE(RbLibrarySidebar, rb_library_sidebar, RB, LIBRARY_SIDEBAR, GtkBox)

GtkWidget *rb_library_sidebar_new(RbWindow *window);
