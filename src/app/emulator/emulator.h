/* Joins a main window to its computer. It adds these actions to the main window:
 *
 *   win.run              Shows the emulator window and lets the machine run.
 *   win.run-entry (yns)  The same, and starts an entry: a socket, an entry counted from 0, and the
 *                        parameters to type after its command, or "". Where a chip names its
 *                        commands, entry -1 is the name before them.
 *   win.preferences
 */
#pragma once

#include "app/emulator/emulator-window.h"
#include "app/window.h"

void rb_emulator_attach(RbWindow *window);

/* There from the start, and paused while the emulator window is closed. */
RbRunner *rb_emulator_get_runner(RbWindow *window);
/* Shows the emulator window without resuming the machine. */
RbEmulatorWindow *rb_emulator_present(RbWindow *window);
