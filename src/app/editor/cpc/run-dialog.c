#include "app/editor/cpc/run-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"

typedef struct {
    GtkWidget *window;
    GtkEditable *parameters;
    GHashTable *history;
    const char *statement; /* Interned, because the chip can change under the dialog. */
    int socket, entry;
} Question;

/* The parameters that each statement last had. */
static GHashTable *get_history(RbEditorModel *model)
{
    static const char key[] = "cpc-parameters";

    if (!g_object_get_data(G_OBJECT(model), key))
        g_object_set_data_full(G_OBJECT(model), key,
                               g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
                               (GDestroyNotify)g_hash_table_unref);
    return g_object_get_data(G_OBJECT(model), key);
}

static void on_run(const Question *question)
{
    const char *parameters = gtk_editable_get_text(question->parameters);

    g_hash_table_insert(question->history, (gpointer)question->statement, g_strdup(parameters));
    gtk_widget_activate_action(question->window, "win.run-entry", "(yns)", question->socket,
                               question->entry, parameters);
}

void rb_cpc_run_dialog_show(RbVectorRow *row)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/io/github/rombench/RomBench/editor/cpc/run-dialog.ui");
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(gtk_builder_get_object(builder, "dialog"));
    RbEditorModel *model = rb_vector_row_get_model(row);
    const RbVector *vector =
        &rb_editor_model_get_analysis(model)->vectors[rb_vector_row_get_vector(row)];
    Question *question = g_new(Question, 1);

    *question = (Question){
        .window = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(row))),
        .parameters = GTK_EDITABLE(gtk_builder_get_object(builder, "parameters")),
        .history = get_history(model),
        .statement = g_intern_string(vector->statement),
        .socket = rb_editor_model_get_socket(model),
        .entry = rb_vector_row_get_entry(row),
    };

    const char *last = g_hash_table_lookup(question->history, question->statement);

    g_object_set_data_full(G_OBJECT(dialog), "question", question, g_free);
    gtk_editable_set_text(question->parameters, last ? last : "");
    adw_message_dialog_format_heading(dialog, _("Run %s"), question->statement);
    g_signal_connect_swapped(dialog, "response::run", G_CALLBACK(on_run), question);
    gtk_window_set_transient_for(GTK_WINDOW(dialog), GTK_WINDOW(question->window));
    rb_present_message(dialog);
    gtk_widget_grab_focus(GTK_WIDGET(question->parameters));
}
