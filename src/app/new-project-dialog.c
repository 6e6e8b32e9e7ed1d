#include "app/new-project-dialog.h"

#include <glib/gi18n.h>

struct _RbNewProjectDialog {
    AdwWindow parent;

    RbBoardChosen chosen;
    gpointer data;
    GtkCheckButton *choices[RB_BOARD_KINDS];

    GtkListBox *list;
};

G_DEFINE_FINAL_TYPE(RbNewProjectDialog, rb_new_project_dialog, ADW_TYPE_WINDOW)

static RbBoardKind get_choice(RbNewProjectDialog *self)
{
    RbBoardKind kind = 0;

    while (!gtk_check_button_get_active(self->choices[kind]))
        kind++;
    return kind;
}

static void choose(RbNewProjectDialog *self, RbBoardKind kind)
{
    gtk_check_button_set_active(self->choices[kind], TRUE);
    gtk_widget_grab_focus(GTK_WIDGET(self->choices[kind]));
}

static void on_create(RbNewProjectDialog *self)
{
    const RbBoardChosen chosen = self->chosen;
    const RbBoard *board = rb_board_get(get_choice(self));
    gpointer data = self->data;

    gtk_window_destroy(GTK_WINDOW(self));
    chosen(board, data);
}

/* The list would keep the arrows to itself, and a radio button would keep Return. */
static gboolean on_list_key(RbNewProjectDialog *self, guint key)
{
    if (key == GDK_KEY_Down || key == GDK_KEY_Up)
        choose(self, (get_choice(self) + (key == GDK_KEY_Down ? 1 : RB_BOARD_KINDS - 1)) %
                         RB_BOARD_KINDS);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        gtk_widget_activate_default(GTK_WIDGET(self));
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

static void add_choice(RbNewProjectDialog *self, const RbBoard *board)
{
    GtkWidget *choice = gtk_check_button_new();
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", board->name,
                                  "subtitle", _(board->summary), "focusable", FALSE, NULL);

    gtk_widget_set_valign(choice, GTK_ALIGN_CENTER);
    gtk_check_button_set_group(GTK_CHECK_BUTTON(choice), self->choices[0]);
    adw_action_row_add_prefix(ADW_ACTION_ROW(row), choice);
    adw_action_row_set_activatable_widget(ADW_ACTION_ROW(row), choice);
    gtk_accessible_update_property(GTK_ACCESSIBLE(choice), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   board->name, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   _(board->summary), -1);
    gtk_list_box_append(self->list, row);
    self->choices[board->kind] = GTK_CHECK_BUTTON(choice);
}

void rb_new_project_dialog_show(GtkWindow *parent, const RbBoard *preselected, RbBoardChosen chosen,
                                gpointer data)
{
    RbNewProjectDialog *self =
        g_object_new(RB_TYPE_NEW_PROJECT_DIALOG, "transient-for", parent, NULL);

    self->chosen = chosen;
    self->data = data;
    choose(self, preselected->kind);
    gtk_window_present(GTK_WINDOW(self));
}

static void rb_new_project_dialog_class_init(RbNewProjectDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/new-project-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, RbNewProjectDialog, list);
    gtk_widget_class_bind_template_callback(widget_class, on_create);
    gtk_widget_class_bind_template_callback(widget_class, on_list_key);
}

static void rb_new_project_dialog_init(RbNewProjectDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (RbBoardKind kind = 0; kind < RB_BOARD_KINDS; kind++)
        add_choice(self, rb_board_get(kind));
}
