/* Draws frames with OpenGL 3.2 or OpenGL ES 3.0. Every function needs the context to be current.
 *
 * The first pass decodes the dots as a television would, at one pixel a dot; the second stretches
 * that to the viewport. So the costly part does not grow with the window. */
#pragma once

#include <gtk/gtk.h>

#include "app/emulator/monitor.h"

typedef struct RbGlPainter RbGlPainter;

RbGlPainter *rb_gl_painter_new(GError **error);
void rb_gl_painter_free(RbGlPainter *painter);

/* Fills the viewport of the bound framebuffer. */
void rb_gl_painter_paint(RbGlPainter *painter, const Apple2Frame *frame, const RbMonitor *monitor);
