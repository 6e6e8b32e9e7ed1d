/* One row of the branch table: a hook, or a lettered entry. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_VECTOR_ROW (rb_vector_row_get_type())
G_DECLARE_FINAL_TYPE(RbVectorRow, rb_vector_row, RB, VECTOR_ROW, GtkBox)

RbVectorRow *rb_vector_row_new(RbEditorModel *model, int vector);
/* Shows the model's present state. The table calls it, for the rows that still exist. */
void rb_vector_row_update(RbVectorRow *self);
/* The colour of the row's badge, for its arrow. */
GdkRGBA rb_vector_row_get_colour(RbVectorRow *self);
