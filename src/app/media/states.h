/* Saved states in the emulator window: the actions win.save-state and win.restore-state. */
#pragma once

#include "app/emulator/emulator-window.h"

void rb_states_attach(RbEmulatorWindow *window);
/* Tries the file before the user is asked to give up anything for it, and reports a failure. */
void rb_states_restore(RbEmulatorWindow *window, const char *path);
