/* What the editor shows and does for one board alone: chiefly a row for each vector. */
#pragma once

#include <adwaita.h>

#include "app/editor/model.h"
#include "app/window.h"

typedef struct {
    const char *page_title; /* For gettext, with a mnemonic: "_Table". */
    const char *rows_label; /* For gettext: "Branch table". */

    /* A row's first child is a badge, whose colour its arrow takes. */
    GtkWidget *(*new_row)(RbEditorModel *model, int vector);
    /* Shows the model's present state. It is called only for the rows that still exist. */
    void (*update_row)(GtkWidget *row);
    /* What goes below the rows. It keeps itself up to date. */
    GtkWidget *(*new_footer)(RbEditorModel *model);

    /* Each is NULL on a board whose chips have no table. */
    void (*retarget)(RbEditorModel *model, int vector, uint16_t target);
    void (*wrap_code)(RbWindow *window);
} RbEditorPart;

const RbEditorPart *rb_editor_part_get(const RbBoard *board);
