/* What vector-row.c, which shows a row, shares with vector-row-actions.c, which edits by it. */
#pragma once

#include "app/editor/part.h"

struct _RbVectorRow {
    GtkBox parent_instance;

    GtkBox *line;
    GtkWidget *badge;
    GtkImage *finding;
    GtkWidget *button;
    GtkLabel *refusal_label;
    GtkWidget *pieces[RB_ROW_PIECES];

    RbEditorModel *model;
    const RbEditorPart *part;
    int vector;
    char *refusal; /* Of an edit that was not typed; or NULL. */
};

/* NULL takes it away. */
void rb_vector_row_set_refusal(RbVectorRow *self, const GError *error);
/* Returns whether all that was typed in the row has been accepted. */
gboolean rb_vector_row_commit(RbVectorRow *self);

void rb_vector_row_install_actions(GtkWidgetClass *class);
void rb_vector_row_update_actions(RbVectorRow *self);
/* Adds what only a table's row has: a field for the target, a menu, and dragging. */
void rb_vector_row_make_editable(RbVectorRow *self);
