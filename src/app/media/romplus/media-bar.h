/* The bar under the screen: the drives, the cassette, the printer and the slots, and above them
 * word of a disk that could not be saved. */
#pragma once

#include "app/emulator/emulator-window.h"

#define RB_TYPE_MEDIA_BAR (rb_media_bar_get_type())
G_DECLARE_FINAL_TYPE(RbMediaBar, rb_media_bar, RB, MEDIA_BAR, AdwBin)

/* Adds a bar to the window, with its menu items and their actions. */
void rb_media_bar_attach(RbEmulatorWindow *window);
