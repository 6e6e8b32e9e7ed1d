/* A list row for a TTL pin, which is a rewirable switch: its level, what it is wired to, and that
 * switch or button. */
#pragma once

#include <adwaita.h>

#include "project/project.h"

#define RB_TYPE_PIN_ROW (rb_pin_row_get_type())
G_DECLARE_FINAL_TYPE(RbPinRow, rb_pin_row, RB, PIN_ROW, AdwActionRow)

GtkWidget *rb_pin_row_new(RbProject *project, int pin);
