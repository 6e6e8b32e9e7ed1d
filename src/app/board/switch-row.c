#include "app/board/switch-row.h"

#include <glib/gi18n.h>

struct _RbSwitchRow {
    GtkListBoxRow parent;

    RbProject *project;
    int index;

    GtkLabel *title;
    GtkLabel *purpose;
    GtkSwitch *toggle;
};

G_DEFINE_FINAL_TYPE(RbSwitchRow, rb_switch_row, GTK_TYPE_LIST_BOX_ROW)

static void update(RbSwitchRow *self)
{
    gtk_switch_set_active(self->toggle, rb_project_get_switch(self->project, self->index));
}

static void on_toggled(RbSwitchRow *self)
{
    rb_project_set_switch(self->project, self->index, gtk_switch_get_active(self->toggle));
}

GtkWidget *rb_switch_row_new(RbProject *project, int index)
{
    const RbSwitchInfo *info = &rb_project_get_board(project)->switches[index];
    const char *purpose = info->purpose ? _(info->purpose) : "";
    g_autofree char *label = g_strdup_printf(
        /* Translators: %s is a jumper such as "JU1", or a line such as "/RAM ON". */
        info->kind == RB_SWITCH_JUMPER ? _("%s closed") : _("%s low"), _(info->title));
    RbSwitchRow *self = g_object_new(RB_TYPE_SWITCH_ROW, "tooltip-text", purpose, NULL);

    self->project = g_object_ref(project);
    self->index = index;
    gtk_label_set_text(self->title, _(info->title));
    gtk_label_set_text(self->purpose, purpose);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(info->title), -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->toggle), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   label, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, purpose, -1);
    g_signal_connect_object(project, "switches-changed", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}

static void rb_switch_row_finalize(GObject *object)
{
    g_object_unref(RB_SWITCH_ROW(object)->project);
    G_OBJECT_CLASS(rb_switch_row_parent_class)->finalize(object);
}

static void rb_switch_row_class_init(RbSwitchRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_switch_row_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/switch-row.ui");
    gtk_widget_class_bind_template_child(widget_class, RbSwitchRow, title);
    gtk_widget_class_bind_template_child(widget_class, RbSwitchRow, purpose);
    gtk_widget_class_bind_template_child(widget_class, RbSwitchRow, toggle);
    gtk_widget_class_bind_template_callback(widget_class, on_toggled);
}

static void rb_switch_row_init(RbSwitchRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
