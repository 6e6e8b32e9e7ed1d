/* Joins the debugger to an emulator window, and to the editor of the main window. Broken rules and
 * coverage show from then on; the pane is built when it is first wanted.
 *
 * It adds these actions to the emulator window:
 *
 *   win.debugger              Shows or hides the pane.
 *   win.show-board-page       Opens the pane at the first of the board's own pages.
 *   win.pause-on-rule
 *   win.back-to-breach (u)    Opens the pane at the first time of the breach with that number.
 *   win.show-in-editor (iq)   A socket and an address.
 */
#pragma once

#include "app/emulator/emulator-window.h"
#include "app/window.h"

void rb_debugger_attach(RbEmulatorWindow *window, RbWindow *main_window);
