/* Keeps what a machine has written, such as a disk or a printout, from being lost unasked. */
#pragma once

#include "app/window.h"
#include "bench/bench.h"

/* After rb_emulator_attach(). From then on the window asks before it closes. */
void rb_media_guard_attach(RbWindow *window);

/* Calls `next` once nothing is unsaved, which is at once if no question is needed. If the user
 * cancels or the parent goes, it is never called. */
void rb_media_guard_release(GtkWindow *parent, RbBench *bench, void (*next)(gpointer data),
                            gpointer data, GDestroyNotify free_data);
/* The same, but only for what restoring a state would replace. */
void rb_media_guard_make_room(GtkWindow *parent, RbBench *bench, void (*next)(gpointer data),
                              gpointer data, GDestroyNotify free_data);
