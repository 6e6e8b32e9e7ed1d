/* What the machine shows, as text and as pictures. Looking changes nothing. */
#pragma once

#include "bench/bench.h"

typedef struct {
    uint8_t red, green, blue, alpha;
} RbPixel;

/* How the picture looks. */
typedef struct {
    gboolean colour;
    RbPixel phosphor; /* Of a lit dot that has no colour. */
    gboolean scanlines;
} RbMonitor;

/* A picture fills a screen of 4 by 3, so a dot is about half as wide as a line is high. */
typedef struct {
    unsigned dots, lines;
} RbPictureSize;

/* The selected text page: a line a row, each ending in "\n" and without trailing spaces. */
char *rb_bench_get_screen_text(RbBench *self);
/* Only the rows that graphics do not hide, without empty ones at either end or a last "\n". */
char *rb_bench_get_visible_text(RbBench *self);
/* The text may run on from the end of one row into the next. Where the letters' case depends
 * on the character set, it is ignored. */
gboolean rb_bench_screen_shows(RbBench *self, const char *text);

/* While this is on, running draws each frame as the beam passes. It is off at first. */
void rb_bench_set_drawing(RbBench *self, gboolean drawing);
/* The last whole frame, in the machine's own form. The serial number changes only when the picture
 * does. */
const void *rb_bench_get_frame(RbBench *self);
uint64_t rb_bench_get_frame_serial(RbBench *self);
/* Brings that frame up to date without running: for a machine that is paused, or not drawing. */
void rb_bench_redraw(RbBench *self);

RbPictureSize rb_bench_get_picture_size(RbBench *self);
/* That frame, a pixel a dot. */
RbPixel *rb_bench_paint_dots(RbBench *self, const RbMonitor *monitor);
/* The same with each line twice. The second is dimmer if there are scanlines. */
RbPixel *rb_bench_paint_frame(RbBench *self, const RbMonitor *monitor);

/* Writes a PNG of the present moment in that form. A NULL `monitor` is the computer's usual one. */
gboolean rb_bench_save_screenshot(RbBench *self, const RbMonitor *monitor, const char *path,
                                  GError **error);
