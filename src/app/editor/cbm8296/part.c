#include "app/editor/cbm8296/part.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"

static void furnish_row(RbVectorRow *row)
{
    gtk_widget_add_css_class(rb_vector_row_get_piece(row, RB_ROW_BADGE), "command");
    rb_vector_row_set_title(row, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "max-width-chars", 16,
                                              "ellipsize", PANGO_ELLIPSIZE_END, NULL));
}

static void update_row(RbVectorRow *row)
{
    RbEditorModel *model = rb_vector_row_get_model(row);
    const int entry = rb_vector_row_get_entry(row);
    const char *statement = rb_editor_model_get_analysis(model)->vectors[entry].statement;

    rb_vector_row_set_badge_text(row, statement);
    gtk_label_set_text(rb_vector_row_get_piece(row, RB_ROW_TITLE),
                       rb_chip_get_entry_name(rb_editor_model_get_chip(model), (unsigned)entry));
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_BUTTON), _("Run %s"), statement);
}

static void update_note(GtkWidget *note, RbEditorModel *model)
{
    gtk_widget_set_visible(note, rb_editor_model_get_analysis(model)->vector_count == 0);
}

static GtkWidget *new_note(RbEditorModel *model)
{
    GtkWidget *note =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "xalign", 0.0, "width-chars", 16,
                     "max-width-chars", 20, "margin-start", 12, "margin-top", 8, NULL);

    gtk_label_set_text(GTK_LABEL(note),
                       _("SYS would find no code at the chip’s start. That is normal for data, "
                         "or for the second half of a program."));
    gtk_widget_add_css_class(note, "dim-label");
    rb_editor_model_observe(model, "changed", G_CALLBACK(update_note), note);
    update_note(note, model);
    return note;
}

const RbEditorPart rb_cbm8296_editor_part = {
    .page_title = N_("_Code"),
    .rows_label = N_("Ways to start the chip"),
    .furnish_row = furnish_row,
    .update_row = update_row,
    .new_header = new_note,
};
