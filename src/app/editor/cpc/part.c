#include "app/editor/cpc/part.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"

static void furnish_row(RbVectorRow *row)
{
    rb_vector_row_set_badge_text(row, "|");
    rb_vector_row_set_title(row, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL));
}

static void update_row(RbVectorRow *row)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(rb_vector_row_get_model(row));
    const char *title = analysis->vectors[rb_vector_row_get_vector(row)].title;

    gtk_label_set_text(rb_vector_row_get_piece(row, RB_ROW_TITLE), title);
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_BUTTON), _("Run %s"), title);
}

const RbEditorPart rb_cpc_editor_part = {
    .page_title = N_("_Table"),
    .rows_label = N_("Commands"),
    .furnish_row = furnish_row,
    .update_row = update_row,
};
