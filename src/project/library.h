/* The examples, and the files and folders that the user has added: its "places".
 *
 * The places, names and notes are the same for every board; the items are one board's view of them.
 * Files stay where they are and are only read. Scanning happens in the background, and items arrive
 * through the default main context, in no order.
 *
 * Signals:
 *   "progress"        rb_library_get_progress() has something new.
 *   "places-changed"  A place was added or removed.
 *   "text-changed"    An item's name or notes changed, and with them its order and its matches. */
#pragma once

#include <gio/gio.h>

#include "project/library-item.h"

#define RB_TYPE_LIBRARY (rb_library_get_type())
G_DECLARE_FINAL_TYPE(RbLibrary, rb_library, RB, LIBRARY, GObject)

/* Opens the library that is kept at `path`, or the user's own for NULL, and starts a scan. */
RbLibrary *rb_library_new(const RbBoard *board, const char *path);

/* Why only the examples are listed, or why not every file is; or NULL. */
const char *rb_library_get_problem(RbLibrary *self);

/* Of RbLibraryItem. */
GListModel *rb_library_get_items(RbLibrary *self);

const char *const *rb_library_get_places(RbLibrary *self);
/* The place through which a file is in the library, or NULL. */
const char *rb_library_find_place(RbLibrary *self, const char *path);

/* Each of these saves at once, and changes nothing if it cannot. Names and notes outlive the
 * removal of their place. */
gboolean rb_library_add(RbLibrary *self, const char *const *paths, GError **error);
gboolean rb_library_remove(RbLibrary *self, const char *place, GError **error);
gboolean rb_library_set_text(RbLibrary *self, RbLibraryItem *item, const char *name,
                             const char *notes, GError **error);

/* Looks for files that have come, gone or changed. Only those are read. */
void rb_library_rescan(RbLibrary *self);

/* Returns whether a scan is under way. `total` is 0 while the files are being listed. */
gboolean rb_library_get_progress(RbLibrary *self, guint *done, guint *total);
