/* Keeps a project's chips in step with their source files.
 *
 * It polls, because change notices do not come through the Flatpak portal or from network disks.
 * A file is read once it has stayed the same for a whole poll. The new bytes go in as one undo
 * step, with the user's edits on top. Where that would lose something, the chip stays as it is and
 * the socket gets a status for the user to decide on.
 *
 * A source that was there before it was watched is never applied and never assembled: opening a
 * project changes nothing and runs nothing.
 *
 * Signals:
 *
 *   "reloaded" (int socket)
 *   "status-changed" */
#pragma once

#include "project/project.h"

typedef enum {
    RB_SOURCE_CURRENT,    /* Nothing to decide; the source may also be missing, or none. */
    RB_SOURCE_DIFFERS,    /* Reloading would keep every edit. */
    RB_SOURCE_CONFLICTS,  /* It changes bytes that the user has edited. */
    RB_SOURCE_INCOMPLETE, /* It filled the chip before, and now stops short. */
    RB_SOURCE_FAILED,     /* It cannot be read or assembled. */
} RbSourceStatus;

#define RB_TYPE_WATCHER (rb_watcher_get_type())
G_DECLARE_FINAL_TYPE(RbWatcher, rb_watcher, RB, WATCHER, GObject)

RbWatcher *rb_watcher_new(RbProject *project);

/* `message`, if not NULL, is set to an explanation to free, or to NULL for RB_SOURCE_CURRENT. */
RbSourceStatus rb_watcher_get_status(RbWatcher *self, int socket, char **message);
/* Takes the source as it was last read. In a conflict, that drops the user's edits. */
void rb_watcher_accept(RbWatcher *self, int socket);
/* Keeps the chip, and says no more until the source changes again. */
void rb_watcher_dismiss(RbWatcher *self, int socket);
/* Treats the source as just changed. */
void rb_watcher_reload(RbWatcher *self, int socket);
