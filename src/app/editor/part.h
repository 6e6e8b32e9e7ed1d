/* What the editor shows and does for one board alone. Text is for gettext. */
#pragma once

#include "app/editor/add-entry-dialog.h"
#include "app/editor/vector-row.h"
#include "app/window.h"

/* The edits of a table. Each is one undo step, or else fails and changes nothing. */
typedef struct {
    const char *add_label; /* With a mnemonic: "A_dd Entry…". */
    int fewest_entries;

    /* Whether the table is sound enough for entries to be moved and removed. NULL means always. */
    gboolean (*can_rearrange)(const RbAnalysis *analysis);
    gboolean (*retarget)(RbEditorModel *model, int vector, uint16_t target, GError **error);
    gboolean (*move)(RbEditorModel *model, int from_entry, int to_entry, GError **error);
    gboolean (*remove)(RbEditorModel *model, int entry, GError **error);
    const RbEntryAdder *adder;
} RbTableEditor;

typedef struct {
    const char *page_title; /* With a mnemonic: "_Table". */
    const char *rows_label; /* "Branch table" */

    /* Gives a new row its badge and its title. */
    void (*furnish_row)(RbVectorRow *row);
    /* Makes them show the model's present state. */
    void (*update_row)(RbVectorRow *row);

    /* The rest may be NULL. What goes above the rows keeps itself up to date. */
    GtkWidget *(*new_header)(RbEditorModel *model);
    const RbTableEditor *table;
    void (*run_with_parameters)(RbVectorRow *row);
    void (*wrap_code)(RbWindow *window);
} RbEditorPart;

const RbEditorPart *rb_editor_part_get(const RbBoard *board);
const RbEditorPart *rb_editor_part_for_model(RbEditorModel *model);
