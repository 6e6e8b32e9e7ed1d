/* What the machine shows, as text and as pictures. Looking changes nothing. */
#pragma once

#include "bench/bench.h"
#include "machine/apple2/palette.h"

/* The selected text page: 24 lines, each ending in "\n" and without trailing spaces. */
char *rb_bench_get_screen_text(RbBench *self);
/* Only the rows that graphics do not hide, without empty ones at either end or a last "\n". */
char *rb_bench_get_visible_text(RbBench *self);
/* The text may run on from the end of one row into the next. */
gboolean rb_bench_screen_shows(RbBench *self, const char *text);

/* While this is on, running draws each frame as the beam passes. It is off at first. */
void rb_bench_set_drawing(RbBench *self, gboolean drawing);
/* The last whole frame. The serial number changes only when the picture does. */
const Apple2Frame *rb_bench_get_frame(RbBench *self);
uint64_t rb_bench_get_frame_serial(RbBench *self);
/* Brings that frame up to date without running: for a machine that is paused, or not drawing. */
void rb_bench_redraw(RbBench *self);

/* Writes a PNG of 560 by 384 pixels. A NULL `palette` is a colour monitor. */
gboolean rb_bench_save_screenshot(RbBench *self, const Apple2Palette *palette, const char *path,
                                  GError **error);
