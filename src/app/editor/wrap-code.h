/* "win.wrap-code" makes a chip for the selected socket out of code that has no branch table. */
#pragma once

#include "app/window.h"

void rb_wrap_code_add_action(RbWindow *window);
