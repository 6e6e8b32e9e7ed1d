/* Puts a BASIC program on a project's card. */
#pragma once

#include "project/project.h"

/* `program` comes from rom/romplus/basic-program.h. Its chips go to the free sockets from `*socket`
 * on, going round, in one undo step; `*socket` becomes that of the first. Returns the number of
 * chips; or 0, having changed nothing, when they do not fit. */
guint rb_project_insert_basic(RbProject *project, int *socket, GBytes *program, const char *name,
                              GError **error);
