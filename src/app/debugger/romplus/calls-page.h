/* The log of M and N commands. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_CALLS_PAGE (rb_calls_page_get_type())
G_DECLARE_FINAL_TYPE(RbCallsPage, rb_calls_page, RB, CALLS_PAGE, GtkBox)

GtkWidget *rb_calls_page_new(RbDebugSession *session);
