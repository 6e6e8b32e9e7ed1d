/* Draws frames with OpenGL 3.2 or OpenGL ES 3.0. Every function needs the context to be current.
 *
 * It first makes a picture of one pixel a dot, and then stretches that to the viewport. So the
 * costly part does not grow with the window. */
#pragma once

#include <gtk/gtk.h>

#include "bench/screen.h"

/* A shader that makes that picture in place of rb_bench_paint_dots(). */
typedef struct {
    const char *shader; /* In ui/emulator */
    /* Puts the frame in the bound texture, and sets the uniforms of the program in use. */
    void (*load)(unsigned program, const void *frame, const RbMonitor *monitor);
} RbGlDecoder;

typedef struct RbGlPainter RbGlPainter;

/* `decoder` may be NULL. */
RbGlPainter *rb_gl_painter_new(const RbGlDecoder *decoder, RbPictureSize size, GError **error);
void rb_gl_painter_free(RbGlPainter *painter);

/* Fills the viewport of the bound framebuffer with the bench's last frame. */
void rb_gl_painter_paint(RbGlPainter *painter, RbBench *bench, const RbMonitor *monitor);
