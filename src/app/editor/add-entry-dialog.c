#include "app/editor/add-entry-dialog.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"
#include "rom/symbols.h"

enum {
    HEIGHT = 300,
    HEIGHT_TO_COMPARE = 480,
};

struct _RbAddEntryDialog {
    AdwWindow parent_instance;

    GtkButton *add;
    GtkEditable *address;
    GtkEditable *name;
    GtkLabel *verdict;
    GtkWidget *comparison;
    GtkLabel *before;
    GtkLabel *after;

    RbEditorModel *model;
    const RbEntryAdder *adder;
    uint16_t target;
};

G_DEFINE_FINAL_TYPE(RbAddEntryDialog, rb_add_entry_dialog, ADW_TYPE_WINDOW)

static void clear_preview(RbEntryPreview *preview)
{
    g_free(preview->effects);
    g_free(preview->before);
    g_free(preview->after);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbEntryPreview, clear_preview)

static const char *get_name(RbAddEntryDialog *self)
{
    return gtk_editable_get_text(self->name);
}

/* Returns what is still to be typed, or else NULL with the preview or the error. */
static const char *consider(RbAddEntryDialog *self, RbEntryPreview *preview, GError **error)
{
    const RbBoard *board = rb_editor_model_get_analysis(self->model)->board;
    const char *address = gtk_editable_get_text(self->address);

    if (!*address)
        return _("Type the address of the routine, in hexadecimal.");
    if (!rb_symbol_parse_address(board, address, &self->target, error))
        return NULL;
    if (self->adder->name_prompt && !*get_name(self))
        return _(self->adder->name_prompt);
    self->adder->preview(self->model, self->target, get_name(self), preview, error);
    return NULL;
}

static void update(RbAddEntryDialog *self)
{
    g_autofree char *title = self->adder->make_title(self->model);
    g_auto(RbEntryPreview) preview = {0};
    g_autoptr(GError) error = NULL;
    const char *prompt = consider(self, &preview, &error);

    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_label_set_text(self->verdict, prompt  ? prompt
                                      : error ? error->message
                                      : preview.effects
                                          ? preview.effects
                                          : _("The table has room to grow, so no code moves."));
    rb_look_set_class(GTK_WIDGET(self->verdict), "error", error != NULL);
    gtk_widget_set_visible(self->comparison, preview.before != NULL);
    if (preview.before) {
        gtk_label_set_markup(self->before, preview.before);
        gtk_label_set_markup(self->after, preview.after);
    }
    gtk_button_set_label(self->add, preview.before ? _("Move and _Add") : _("_Add"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->add), !prompt && !error);
}

static void on_add(RbAddEntryDialog *self)
{
    if (gtk_widget_get_sensitive(GTK_WIDGET(self->add))) {
        g_signal_handlers_disconnect_by_data(self->model, self);
        self->adder->add(self->model, self->target, get_name(self));
        rb_editor_model_show_vector(self->model,
                                    rb_editor_model_get_analysis(self->model)->vector_count - 1);
        gtk_window_destroy(GTK_WINDOW(self));
    } else if (*gtk_editable_get_text(self->address) && !*get_name(self) &&
               self->adder->name_prompt) {
        gtk_widget_grab_focus(GTK_WIDGET(self->name));
    }
}

void rb_add_entry_dialog_show(GtkWindow *parent, RbEditorModel *model, const RbEntryAdder *adder)
{
    RbAddEntryDialog *self = g_object_new(RB_TYPE_ADD_ENTRY_DIALOG, "transient-for", parent, NULL);
    const uint16_t selected = rb_editor_model_get_address(model);
    g_autofree char *address = selected ? g_strdup_printf("%04X", selected) : g_strdup("");

    self->model = g_object_ref(model);
    self->adder = adder;
    g_object_set(self, "default-height", adder->compares ? HEIGHT_TO_COMPARE : HEIGHT, NULL);
    /* The chip can still change, when its source file is rebuilt. */
    rb_editor_model_observe(model, "changed", G_CALLBACK(update), self);
    gtk_editable_set_text(self->address, address);
    update(self);
    gtk_widget_grab_focus(GTK_WIDGET(selected && adder->name_prompt ? self->name : self->address));
    gtk_window_present(GTK_WINDOW(self));
}

static void rb_add_entry_dialog_dispose(GObject *object)
{
    RbAddEntryDialog *self = RB_ADD_ENTRY_DIALOG(object);

    if (self->model)
        g_signal_handlers_disconnect_by_data(self->model, self);
    G_OBJECT_CLASS(rb_add_entry_dialog_parent_class)->dispose(object);
    g_clear_object(&self->model);
}

static void rb_add_entry_dialog_class_init(RbAddEntryDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_add_entry_dialog_dispose;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/add-entry-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, add);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, address);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, name);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, verdict);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, comparison);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, before);
    gtk_widget_class_bind_template_child(widget_class, RbAddEntryDialog, after);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
}

static void rb_add_entry_dialog_init(RbAddEntryDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
