/* The column at the left of the arrows: the board's header, a row for each vector, and the button
 * that adds an entry. */
#pragma once

#include "app/editor/vector-row.h"

#define RB_TYPE_TABLE_VIEW (rb_table_view_get_type())
G_DECLARE_FINAL_TYPE(RbTableView, rb_table_view, RB, TABLE_VIEW, GtkBox)

RbTableView *rb_table_view_new(RbEditorModel *model);
GtkAdjustment *rb_table_view_get_adjustment(RbTableView *self);
/* Opens the dialog, on a board that has a table. */
void rb_table_view_add_entry(RbTableView *self);
/* NULL if there is none, or none yet: a long table's rows are made a few at a time. */
RbVectorRow *rb_table_view_get_row(RbTableView *self, int vector);
/* The middle of the row's badge, from the top of the view. Fails if it is out of sight. */
gboolean rb_table_view_locate(RbTableView *self, int vector, double *y);
