#include "app/editor/romplus/part.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"
#include "app/editor/romplus/table-edits.h"
#include "app/editor/romplus/wrap-dialog.h"
#include "rom/romplus/table.h"

static void on_name_changed(RbVectorRow *row, GtkEditable *name)
{
    RbEditorModel *model = rb_vector_row_get_model(row);

    if (rb_editor_model_get_chip(model))
        rb_project_set_entry_name(
            rb_editor_model_get_project(model), rb_editor_model_get_socket(model),
            (unsigned)rb_vector_row_get_entry(row), gtk_editable_get_text(name));
}

static void furnish_hook(RbVectorRow *row)
{
    const gboolean is_output = rb_vector_row_get_vector(row) == RB_VECTOR_OUTPUT;

    rb_vector_row_set_badge_icon(row,
                                 is_output ? "video-display-symbolic" : "input-keyboard-symbolic");
    rb_vector_row_set_title(row, g_object_new(GTK_TYPE_LABEL, "label",
                                              is_output ? _("Output hook") : _("Input hook"),
                                              "xalign", 0.0, "width-chars", 10, "ellipsize",
                                              PANGO_ELLIPSIZE_END, NULL));
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_TARGET), "%s",
                      is_output ? _("Address of the output hook") : _("Address of the input hook"));
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_BUTTON), "%s",
                      is_output ? _("Reset the output hook") : _("Reset the input hook"));
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_MENU), "%s",
                      is_output ? _("Menu of the output hook") : _("Menu of the input hook"));
}

static void furnish_entry(RbVectorRow *row)
{
    const char *letter = rb_table_entry_name(rb_vector_row_get_entry(row));
    GtkWidget *name =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 5, "max-width-chars", 16, "max-length", 200,
                     "enable-undo", FALSE, "placeholder-text", _("Name"), NULL);

    gtk_widget_add_css_class(name, "quiet");
    g_signal_connect_swapped(name, "changed", G_CALLBACK(on_name_changed), row);
    rb_vector_row_set_badge_text(row, letter);
    rb_vector_row_set_title(row, name);
    rb_look_set_label(name, _("Name of entry %s"), letter);
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_TARGET), _("Address of entry %s"),
                      letter);
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_BUTTON), _("Run entry %s"), letter);
    rb_look_set_label(rb_vector_row_get_piece(row, RB_ROW_MENU), _("Menu of entry %s"), letter);
}

static void furnish_row(RbVectorRow *row)
{
    if (rb_vector_row_get_entry(row) < 0)
        furnish_hook(row);
    else
        furnish_entry(row);
}

static void update_row(RbVectorRow *row)
{
    const RbChip *chip = rb_editor_model_get_chip(rb_vector_row_get_model(row));
    const int entry = rb_vector_row_get_entry(row);

    if (entry < 0)
        return;

    GtkEditable *field = rb_vector_row_get_piece(row, RB_ROW_TITLE);
    const char *name = chip ? rb_chip_get_entry_name(chip, (unsigned)entry) : "";

    if (!g_str_equal(name, gtk_editable_get_text(field))) {
        g_signal_handlers_block_by_func(field, on_name_changed, row);
        gtk_editable_set_text(field, name);
        g_signal_handlers_unblock_by_func(field, on_name_changed, row);
    }
    rb_look_set_tooltip(GTK_WIDGET(field), *name ? name : NULL);
}

const RbEditorPart rb_romplus_editor_part = {
    .page_title = N_("_Table"),
    .rows_label = N_("Branch table"),
    .furnish_row = furnish_row,
    .update_row = update_row,
    .table = &rb_romplus_table_editor,
    .wrap_code = rb_wrap_dialog_show,
};
