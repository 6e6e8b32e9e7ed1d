/* One way to start a chip: its SYS command, the address that it leads to, and a Run button. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_START_ROW (rb_start_row_get_type())
G_DECLARE_FINAL_TYPE(RbStartRow, rb_start_row, RB, START_ROW, GtkBox)

/* As RbEditorPart describes them. */
GtkWidget *rb_start_row_new(RbEditorModel *model, int entry);
void rb_start_row_update(GtkWidget *row);
