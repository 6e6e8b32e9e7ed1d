/* Shared by project.c and project-chips.c. */
#pragma once

#include "project/project.h"

/* `card` may borrow its chips. Changes with the same `run`, if not NULL, are one undo step. */
void rb_project_change(RbProject *self, const RbCard *card, const char *description,
                       const char *run);
