#include "app/editor/romplus/part.h"

#include <glib/gi18n.h>

#include "app/editor/romplus/add-entry-dialog.h"
#include "app/editor/romplus/table-edits.h"
#include "app/editor/romplus/vector-row.h"
#include "app/editor/romplus/wrap-dialog.h"

static void on_add_entry(GtkWidget *button, RbEditorModel *model)
{
    rb_add_entry_dialog_show(GTK_WINDOW(gtk_widget_get_root(button)), model);
}

static void update_footer(GtkWidget *button, RbEditorModel *model)
{
    gtk_widget_set_sensitive(button, rb_editor_model_get_chip(model) &&
                                         rb_editor_model_get_analysis(model)->vector_count <
                                             RB_TABLE_MAX_VECTORS);
}

static GtkWidget *new_footer(RbEditorModel *model)
{
    GtkWidget *content =
        g_object_new(ADW_TYPE_BUTTON_CONTENT, "icon-name", "list-add-symbolic", "label",
                     _("A_dd Entry…"), "use-underline", TRUE, "halign", GTK_ALIGN_CENTER, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", content, NULL);

    gtk_widget_add_css_class(button, "flat");
    g_signal_connect_object(button, "clicked", G_CALLBACK(on_add_entry), model, G_CONNECT_DEFAULT);
    rb_editor_model_observe(model, "changed", G_CALLBACK(update_footer), button);
    update_footer(button, model);
    return button;
}

const RbEditorPart rb_romplus_editor_part = {
    .page_title = N_("_Table"),
    .rows_label = N_("Branch table"),
    .new_row = rb_vector_row_new,
    .update_row = rb_vector_row_update,
    .new_footer = new_footer,
    .retarget = rb_edit_retarget,
    .wrap_code = rb_wrap_dialog_show,
};
