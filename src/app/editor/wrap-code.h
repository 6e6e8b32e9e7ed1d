/* "win.wrap-code" makes a chip for the selected socket out of code that has no branch table.
 * The window has it only if its board's chips need one. */
#pragma once

#include "app/window.h"

void rb_wrap_code_add_action(RbWindow *window);
