/* Saving disks, recordings and printouts by name, and asking before any of them is lost. */
#pragma once

#include <gtk/gtk.h>

#include "bench/romplus/media/medium.h"

/* A set of media has bit `medium` for each. */
#define RB_MEDIUM_BIT(medium) (1u << (medium))
#define RB_BOTH_DISKS (RB_MEDIUM_BIT(RB_MEDIUM_DISK_1) | RB_MEDIUM_BIT(RB_MEDIUM_DISK_2))
#define RB_ALL_MEDIA (RB_MEDIUM_BIT(RB_MEDIA_COUNT) - 1)

/* Asks for a file, and reports a failure. */
void rb_save_medium_as(GtkWindow *parent, RbBench *bench, RbMedium medium);

/* Calls `next` once nothing in the set is unsaved, which is at once if no question is needed. If
 * the user cancels or the parent goes, it is never called. `free_data` may be NULL. */
void rb_release_media(GtkWindow *parent, RbBench *bench, unsigned media,
                      void (*next)(gpointer data), gpointer data, GDestroyNotify free_data);
/* The same, and then ejects, erases or clears the medium. */
void rb_remove_medium(GtkWindow *parent, RbBench *bench, RbMedium medium);
