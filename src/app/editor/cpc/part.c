#include "app/editor/cpc/part.h"

#include <glib/gi18n.h>

#include "app/editor/cpc/header.h"
#include "app/editor/cpc/run-dialog.h"
#include "app/editor/cpc/table-edits.h"
#include "app/editor/field.h"
#include "app/editor/look.h"

static gboolean commit_name(gpointer row, const char *text, GError **error)
{
    return rb_edit_cpc_name(rb_vector_row_get_model(row), rb_vector_row_get_vector(row), text,
                            error);
}

static void furnish_row(RbVectorRow *row)
{
    RbField *name = g_object_new(RB_TYPE_FIELD, "width-chars", 8, "max-width-chars",
                                 CPC_LONGEST_NAME, "max-length", 200, NULL);

    gtk_widget_add_css_class(GTK_WIDGET(name), "quiet");
    rb_field_set_commit(name, commit_name, row);
    rb_vector_row_set_title(row, GTK_WIDGET(name));
    if (rb_vector_row_get_entry(row) >= 0) {
        rb_vector_row_set_badge_text(row, "|");
        return;
    }
    rb_vector_row_set_badge_icon(row, "system-shutdown-symbolic");
    gtk_widget_set_tooltip_text(rb_vector_row_get_piece(row, RB_ROW_BADGE),
                                _("The initialisation entry, which runs at every reset"));
    rb_look_set_label(name, "%s", _("Name of the initialisation entry"));
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_TARGET), "%s",
                      _("Address of the initialisation entry"));
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_MENU), "%s",
                      _("Menu of the initialisation entry"));
}

/* The initialisation entry's vector has a name for scripts, and not the one in the chip. */
static char *show_first_name(const uint8_t *chip)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, chip);
    return table.count > 0 ? rb_cpc_name_show(rb_cpc_table_name(&table, chip, RB_CPC_VECTOR_INIT))
                           : g_strdup("");
}

static void update_row(RbVectorRow *row)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(rb_vector_row_get_model(row));
    const RbVector *vector = &analysis->vectors[rb_vector_row_get_vector(row)];
    RbField *name = rb_vector_row_get_piece(row, RB_ROW_TITLE);
    GtkWidget *run = rb_vector_row_get_piece(row, RB_ROW_BUTTON);

    rb_look_set_label(run, _("Run %s"), vector->statement ? vector->statement : vector->title);
    rb_look_set_tooltip(
        run, vector->statement ? _("Run This Command")
                               : _("This name cannot be typed, so only machine code can call it"));
    if (rb_vector_row_get_entry(row) < 0) {
        g_autofree char *first = show_first_name(analysis->rom.bytes);

        rb_field_show_value(name, first);
        return;
    }
    rb_field_show_value(name, vector->name);
    rb_look_set_label(name, _("Name of %s"), vector->title);
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_TARGET), _("Address of %s"),
                      vector->title);
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_MENU), _("Menu of %s"), vector->title);
}

const RbEditorPart rb_cpc_editor_part = {
    .page_title = N_("_Table"),
    .rows_label = N_("Commands"),
    .furnish_row = furnish_row,
    .update_row = update_row,
    .new_header = rb_cpc_header_new,
    .table = &rb_cpc_table_editor,
    .run_with_parameters = rb_cpc_run_dialog_show,
};
