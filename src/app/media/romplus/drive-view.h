/* One disk drive in the emulator window. Drives count from 0. */
#pragma once

#include "app/emulator/emulator-window.h"

#define RB_TYPE_DRIVE_VIEW (rb_drive_view_get_type())
G_DECLARE_FINAL_TYPE(RbDriveView, rb_drive_view, RB, DRIVE_VIEW, AdwBin)

void rb_drive_view_set_drive(RbDriveView *self, RbRunner *runner, unsigned drive);
