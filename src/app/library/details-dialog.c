#include "app/library/details-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"

struct _RbDetailsDialog {
    AdwWindow parent;

    RbLibrary *library;
    RbLibraryItem *item;

    GtkWidget *save_button;
    GtkEditable *name;
    GtkTextView *notes;
    GtkLabel *facts;
};

G_DEFINE_FINAL_TYPE(RbDetailsDialog, rb_details_dialog, ADW_TYPE_WINDOW)

static void on_save(RbDetailsDialog *self)
{
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->name)));
    g_autofree char *notes = NULL;
    g_autoptr(GError) error = NULL;

    g_object_get(gtk_text_view_get_buffer(self->notes), "text", &notes, NULL);
    if (rb_library_set_text(self->library, self->item, name, notes, &error))
        gtk_window_close(GTK_WINDOW(self));
    else
        rb_show_error(GTK_WINDOW(self), _("Cannot Save the Details"), error->message);
}

static char *list_facts(const RbItemInfo *info)
{
    g_autofree char *file =
        info->path ? g_filename_display_name(info->path) : g_strdup(_("Built-in example"));
    GString *facts = g_string_new(file);

    if (info->problem) {
        g_string_assign(facts, info->problem);
    } else if (info->kind != RB_ITEM_COLLECTION) {
        g_autofree char *summary = rb_summary_describe(&info->summary);
        g_autofree char *health = rb_summary_describe_health(&info->summary);

        g_string_append_printf(facts, "\n%s · %s", summary, health);
        if (*info->commands)
            g_string_append_printf(facts, "\n%s", info->commands);
    }
    if (info->original) {
        g_string_append_c(facts, '\n');
        g_string_append_printf(facts, _("Duplicate of “%s”"), info->original);
    }
    return g_string_free(facts, FALSE);
}

void rb_details_dialog_show(GtkWindow *parent, RbLibrary *library, RbLibraryItem *item)
{
    RbDetailsDialog *self = g_object_new(RB_TYPE_DETAILS_DIALOG, "transient-for", parent, NULL);
    const RbItemInfo *info = rb_library_item_get_info(item);
    const gboolean editable = info->kind != RB_ITEM_EXAMPLE;
    g_autofree char *facts = list_facts(info);

    self->library = g_object_ref(library);
    self->item = g_object_ref(item);
    gtk_editable_set_text(self->name, info->name);
    gtk_editable_set_editable(self->name, editable);
    gtk_text_buffer_set_text(gtk_text_view_get_buffer(self->notes), info->notes, -1);
    gtk_text_view_set_editable(self->notes, editable);
    gtk_widget_set_sensitive(self->save_button, editable);
    gtk_label_set_text(self->facts, facts);
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
    gtk_window_present(GTK_WINDOW(self));
}

static void rb_details_dialog_dispose(GObject *object)
{
    RbDetailsDialog *self = RB_DETAILS_DIALOG(object);

    g_clear_object(&self->library);
    g_clear_object(&self->item);
    G_OBJECT_CLASS(rb_details_dialog_parent_class)->dispose(object);
}

static void rb_details_dialog_class_init(RbDetailsDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_details_dialog_dispose;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/details-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, RbDetailsDialog, save_button);
    gtk_widget_class_bind_template_child(widget_class, RbDetailsDialog, name);
    gtk_widget_class_bind_template_child(widget_class, RbDetailsDialog, notes);
    gtk_widget_class_bind_template_child(widget_class, RbDetailsDialog, facts);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
}

static void rb_details_dialog_init(RbDetailsDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
