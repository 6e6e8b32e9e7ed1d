/* The computer's screen: a bench's last frame at 4:3, as the monitor in the settings would show it.
 *
 * A screen reader finds the text screen in it. The signal "gl-unavailable" comes at most once, when
 * the display turns to drawing without OpenGL. */
#pragma once

#include <gtk/gtk.h>

#include "bench/bench.h"

#define RB_TYPE_DISPLAY (rb_display_get_type())
G_DECLARE_FINAL_TYPE(RbDisplay, rb_display, RB, DISPLAY, GtkWidget)

/* Once, before it is shown. */
void rb_display_set_bench(RbDisplay *self, RbBench *bench);
/* Redraws if the frame is a new one, and otherwise costs nothing. */
void rb_display_update(RbDisplay *self);

/* Where in the widget the picture is. */
GdkRectangle rb_display_get_picture_area(RbDisplay *self);
