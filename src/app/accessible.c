#include "app/accessible.h"

void rb_drop_down_name_button(GtkDropDown *drop_down)
{
    GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(drop_down));

    gtk_accessible_update_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                   drop_down, NULL, -1);
}

static gboolean leave_list(GtkWidget *list, GVariant *arguments, gpointer direction)
{
    gtk_widget_set_can_focus(list, FALSE);
    g_signal_emit_by_name(gtk_widget_get_root(list), "move-focus", GPOINTER_TO_INT(direction));
    gtk_widget_set_can_focus(list, TRUE);
    return GDK_EVENT_STOP;
}

static void add_exit(GtkEventController *controller, const char *keys, GtkDirectionType direction)
{
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(controller),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys),
                         gtk_callback_action_new(leave_list, GINT_TO_POINTER(direction), NULL)));
}

void rb_list_view_make_one_tab_stop(GtkListView *list)
{
    GtkEventController *controller = gtk_shortcut_controller_new();

    add_exit(controller, "Tab", GTK_DIR_TAB_FORWARD);
    add_exit(controller, "<Shift>Tab", GTK_DIR_TAB_BACKWARD);
    gtk_widget_add_controller(GTK_WIDGET(list), controller);
}
