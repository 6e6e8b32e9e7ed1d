/* A device in the bar under the screen: an icon with a light, what is in it, what it is doing, and
 * a menu. */
#pragma once

#include <adwaita.h>

#define RB_TYPE_DEVICE_BUTTON (rb_device_button_get_type())
G_DECLARE_FINAL_TYPE(RbDeviceButton, rb_device_button, RB, DEVICE_BUTTON, AdwBin)

void rb_device_button_set_up(RbDeviceButton *self, const char *icon_name, GMenuModel *menu);
/* Redraws only what is different. */
void rb_device_button_show(RbDeviceButton *self, const char *title, const char *status,
                           gboolean lit);
