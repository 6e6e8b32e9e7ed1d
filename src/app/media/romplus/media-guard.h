/* The main window's part in the Apple's devices. It asks about unsaved media before quitting, keeps
 * them when it cannot ask, and says when the ROMPLUS+ has moved another card. */
#pragma once

#include "app/window.h"

void rb_apple2_guard_media(RbWindow *window);
