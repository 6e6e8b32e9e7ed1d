#include "app/editor/cbm8296/start-row.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"

struct _RbStartRow {
    GtkBox parent_instance;

    GtkWidget *badge;
    GtkLabel *command;
    GtkLabel *name;
    GtkImage *finding;
    GtkButton *target;
    GtkActionable *run;

    RbEditorModel *model;
    int entry;
};

G_DEFINE_FINAL_TYPE(RbStartRow, rb_start_row, GTK_TYPE_BOX)

void rb_start_row_update(GtkWidget *row)
{
    RbStartRow *self = RB_START_ROW(row);
    const RbVector *entry = &rb_editor_model_get_analysis(self->model)->vectors[self->entry];
    const RbChip *chip = rb_editor_model_get_chip(self->model);
    const char *name = rb_chip_get_entry_name(chip, (unsigned)self->entry);
    g_autofree char *target = g_strdup_printf("%04X", entry->target);

    gtk_label_set_text(self->command, entry->statement);
    gtk_label_set_text(self->name, name);
    gtk_button_set_label(self->target, target);
    rb_look_show_finding(self->finding, rb_editor_model_find_finding(self->model, entry->address,
                                                                     entry->address + 1U));
    gtk_actionable_set_action_target(self->run, "(yy)", rb_editor_model_get_socket(self->model),
                                     self->entry);
    rb_look_set_label(self, "%s", entry->title);
    rb_look_set_label(self->run, _("Run %s"), entry->statement);
    rb_look_set_class(row, "current", rb_editor_model_get_vector(self->model) == self->entry);
}

static void show_code(RbStartRow *self)
{
    rb_editor_model_show_vector(self->model, self->entry);
}

GtkWidget *rb_start_row_new(RbEditorModel *model, int entry)
{
    RbStartRow *self = g_object_new(RB_TYPE_START_ROW, NULL);

    self->model = g_object_ref(model);
    self->entry = entry;
    gtk_widget_add_css_class(self->badge, rb_look_entry_class(entry));
    rb_start_row_update(GTK_WIDGET(self));
    gtk_actionable_set_action_name(self->run, "win.run-entry");
    return GTK_WIDGET(self);
}

static void rb_start_row_finalize(GObject *object)
{
    g_object_unref(RB_START_ROW(object)->model);
    G_OBJECT_CLASS(rb_start_row_parent_class)->finalize(object);
}

static void rb_start_row_class_init(RbStartRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_start_row_finalize;
    gtk_widget_class_set_css_name(widget_class, "vectorrow");
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/cbm8296/start-row.ui");
    gtk_widget_class_bind_template_child(widget_class, RbStartRow, badge);
    gtk_widget_class_bind_template_child(widget_class, RbStartRow, command);
    gtk_widget_class_bind_template_child(widget_class, RbStartRow, name);
    gtk_widget_class_bind_template_child(widget_class, RbStartRow, finding);
    gtk_widget_class_bind_template_child(widget_class, RbStartRow, target);
    gtk_widget_class_bind_template_child(widget_class, RbStartRow, run);
    gtk_widget_class_bind_template_callback(widget_class, show_code);
}

static void rb_start_row_init(RbStartRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
