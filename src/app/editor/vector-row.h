/* The row of one hook or entry:
 *
 *     (badge)  title  /!\  target  [Run]  [menu]
 *     Why an edit was refused
 *
 * The board's RbEditorPart supplies the badge and the title. Where it has a table, the target can
 * be typed, and the row can be moved and removed. A row keeps its vector, whatever moves there. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"

#define RB_TYPE_VECTOR_ROW (rb_vector_row_get_type())
G_DECLARE_FINAL_TYPE(RbVectorRow, rb_vector_row, RB, VECTOR_ROW, GtkBox)

typedef enum {
    RB_ROW_BADGE, /* A GtkBox, whose colour the arrow takes. */
    RB_ROW_TITLE,
    RB_ROW_TARGET,
    RB_ROW_BUTTON, /* Runs an entry, or resets a hook. */
    RB_ROW_MENU,
    RB_ROW_PIECES,
} RbRowPiece;

RbVectorRow *rb_vector_row_new(RbEditorModel *model, int vector);
/* Shows the model's present state, in which the vector must exist. */
void rb_vector_row_update(RbVectorRow *self);
void rb_vector_row_show_selection(RbVectorRow *self);
/* Takes back what was typed and not accepted. */
void rb_vector_row_revert(RbVectorRow *self);
/* If that is refused, the row says why. */
void rb_vector_row_retarget(RbVectorRow *self, uint16_t target);

RbEditorModel *rb_vector_row_get_model(RbVectorRow *self);
int rb_vector_row_get_vector(RbVectorRow *self);
/* From 0, and negative for a hook. */
int rb_vector_row_get_entry(RbVectorRow *self);
gpointer rb_vector_row_get_piece(RbVectorRow *self, RbRowPiece piece);

/* For RbEditorPart. A title that is an RbField has its refusals shown by the row. */
void rb_vector_row_set_title(RbVectorRow *self, GtkWidget *title);
void rb_vector_row_set_badge_text(RbVectorRow *self, const char *text);
void rb_vector_row_set_badge_icon(RbVectorRow *self, const char *icon_name);
