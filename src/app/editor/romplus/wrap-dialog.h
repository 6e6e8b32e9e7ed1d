/* Asks for a file of code and the address that it is for, and wraps it in a new chip. */
#pragma once

#include "app/window.h"

void rb_wrap_dialog_show(RbWindow *window);
