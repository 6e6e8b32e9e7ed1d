/* Loading and saving .prg files in the CBM 8296's window. It adds win.load-program and
 * win.save-program, and takes dropped files. */
#pragma once

#include "app/emulator/emulator-window.h"

void rb_programs_attach(RbEmulatorWindow *window);
