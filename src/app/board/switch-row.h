/* A one-line list row for a jumper or a line that is simply open or closed: its name, what closing
 * it does, and a switch that is on while it is closed. */
#pragma once

#include <gtk/gtk.h>

#include "project/project.h"

#define RB_TYPE_SWITCH_ROW (rb_switch_row_get_type())
G_DECLARE_FINAL_TYPE(RbSwitchRow, rb_switch_row, RB, SWITCH_ROW, GtkListBoxRow)

GtkWidget *rb_switch_row_new(RbProject *project, int index);
