/* The main window's part in the machine's devices. It asks about unsaved media before quitting,
 * keeps them when it cannot ask, and says when the ROMPLUS+ has moved another card. */
#pragma once

#include "app/window.h"

/* After rb_emulator_attach(). */
void rb_media_guard_attach(RbWindow *window);
