/* One row of the branch table: a hook, or a lettered entry. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_VECTOR_ROW (rb_vector_row_get_type())
G_DECLARE_FINAL_TYPE(RbVectorRow, rb_vector_row, RB, VECTOR_ROW, GtkBox)

/* As RbEditorPart describes them. */
GtkWidget *rb_vector_row_new(RbEditorModel *model, int vector);
void rb_vector_row_update(GtkWidget *row);
