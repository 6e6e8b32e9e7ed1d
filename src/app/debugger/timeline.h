/* A slider through the history. Moving it pauses the machine and takes it to that moment. */
#pragma once

#include <gtk/gtk.h>

#include "bench/debug/session.h"

#define RB_TYPE_TIMELINE (rb_timeline_get_type())
G_DECLARE_FINAL_TYPE(RbTimeline, rb_timeline, RB, TIMELINE, GtkBox)

GtkWidget *rb_timeline_new(RbDebugSession *session);
