/* Bringing disks and tapes into the machine. A file is tried before the user is asked
 * to give up anything for it, and a failure is reported. Drives count from 0. */
#pragma once

#include "app/emulator/emulator-window.h"

void rb_choose_disk(RbEmulatorWindow *window, unsigned drive);
void rb_insert_blank_disk(RbEmulatorWindow *window, unsigned drive);
void rb_choose_tape(RbEmulatorWindow *window);

/* Takes files dropped on a widget of the emulator window. A disk goes to `drive`, and a second one
 * to the other. */
void rb_accept_dropped_media(GtkWidget *widget, unsigned drive);
