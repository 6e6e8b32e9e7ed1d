/* Lets unsaved work outlive a crash or a kill.
 *
 * While the project is modified, a copy is kept in the user's state folder, at most a quarter of a
 * second behind. The program that writes a copy holds a lock on it, so a copy that is not locked
 * has been left behind.
 *
 * Signal: "failed" (const char *message), once for each run of copies that cannot be written. */
#pragma once

#include "project/project.h"

#define RB_TYPE_RECOVERY (rb_recovery_get_type())
G_DECLARE_FINAL_TYPE(RbRecovery, rb_recovery, RB, RECOVERY, GObject)

/* The copy is brought up to date when the object is freed, and stays on disk. */
RbRecovery *rb_recovery_new(RbProject *project);

/* The board of the newest work that was left behind, or NULL if there is none. */
const RbBoard *rb_recovery_find_board(void);

/* Resets the project to the newest work for its board that was left behind for the file `path`, or
 * for any file or none if `path` is NULL. One undo leads back to what was saved. */
gboolean rb_recovery_restore(RbRecovery *self, const char *path);

void rb_recovery_flush(RbRecovery *self);
/* Removes the copy, because the user chose to drop the changes. */
void rb_recovery_discard(RbRecovery *self);
