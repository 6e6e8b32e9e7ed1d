#include "app/editor/cbm8296/part.h"

#include <glib/gi18n.h>

#include "app/editor/cbm8296/start-row.h"

static void update_footer(GtkWidget *note, RbEditorModel *model)
{
    gtk_widget_set_visible(note, rb_editor_model_get_analysis(model)->vector_count == 0);
}

static GtkWidget *new_footer(RbEditorModel *model)
{
    GtkWidget *note = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "xalign", 0.0, "width-chars", 16,
                                   "max-width-chars", 20, "margin-start", 6, "margin-top", 4, NULL);

    gtk_label_set_text(GTK_LABEL(note),
                       _("SYS would find no code at the chip’s start. That is normal for data, "
                         "or for the second half of a program."));
    gtk_widget_add_css_class(note, "dim-label");
    rb_editor_model_observe(model, "changed", G_CALLBACK(update_footer), note);
    update_footer(note, model);
    return note;
}

const RbEditorPart rb_cbm8296_editor_part = {
    .page_title = N_("_Code"),
    .rows_label = N_("Ways to start the chip"),
    .new_row = rb_start_row_new,
    .update_row = rb_start_row_update,
    .new_footer = new_footer,
};
