/* The list of breakpoints and watchpoints. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_STOPS_PAGE (rb_stops_page_get_type())
G_DECLARE_FINAL_TYPE(RbStopsPage, rb_stops_page, RB, STOPS_PAGE, GtkBox)

GtkWidget *rb_stops_page_new(RbDebugSession *session);
