/* The window's actions for burning chips: win.export, win.export-chip, win.verify and
 * win.open-labels. */
#pragma once

#include "app/window.h"

void rb_file_actions_add(RbWindow *window);
