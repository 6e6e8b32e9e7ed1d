#include "app/editor/line-menu.h"

#include <glib/gi18n.h>

#include "app/editor/part.h"

typedef struct {
    RbListingView *listing;
    RbTableView *table;
    RbEditorModel *model;
    GtkWidget *popover; /* NULL until it is first opened. */
} LineMenu;

static RbVectorRow *get_selected_row(const LineMenu *self)
{
    return rb_table_view_get_row(self->table, rb_editor_model_get_vector(self->model));
}

static void on_add(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    rb_table_view_add_entry(((LineMenu *)self)->table);
}

static void on_point(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const LineMenu *self = data;

    if (get_selected_row(self))
        rb_vector_row_retarget(get_selected_row(self), rb_editor_model_get_address(self->model));
}

static GMenu *make_menu(const LineMenu *self)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(self->model);
    GMenu *menu = g_menu_new();

    g_menu_append(menu, _(rb_editor_part_for_model(self->model)->table->add_label), "line.add");
    if (get_selected_row(self)) {
        g_autoptr(GString) title =
            g_string_new(analysis->vectors[rb_editor_model_get_vector(self->model)].title);

        /* A single one would mark a mnemonic. */
        g_string_replace(title, "_", "__", 0);

        g_autofree char *label = g_strdup_printf(_("_Point “%s” Here"), title->str);

        g_menu_append(menu, label, "line.point");
    }
    return menu;
}

static void pop_up(LineMenu *self, double x, double y)
{
    g_autoptr(GMenu) menu = make_menu(self);

    if (!self->popover) {
        self->popover = gtk_popover_menu_new_from_model(NULL);
        gtk_popover_set_has_arrow(GTK_POPOVER(self->popover), FALSE);
        gtk_widget_set_halign(self->popover, GTK_ALIGN_START);
        gtk_widget_set_parent(self->popover, GTK_WIDGET(self->listing));
    }
    gtk_popover_menu_set_menu_model(GTK_POPOVER_MENU(self->popover), G_MENU_MODEL(menu));
    gtk_popover_set_pointing_to(GTK_POPOVER(self->popover), &(GdkRectangle){(int)x, (int)y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->popover));
}

static void on_pressed(LineMenu *self, int presses, double x, double y, GtkGesture *gesture)
{
    uint16_t address;

    if (rb_listing_view_pick(self->listing, y, &address) != RB_PICK_LINE)
        return;
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    rb_editor_model_select_address(self->model, address);
    pop_up(self, x, y);
}

static gboolean on_menu_key(GtkWidget *listing, GVariant *arguments, gpointer data)
{
    LineMenu *self = data;
    const uint16_t address = rb_editor_model_get_address(self->model);
    double y;

    if (!address || !rb_listing_view_locate(self->listing, address, &y))
        return FALSE;
    pop_up(self, gtk_widget_get_width(listing) / 2.0, CLAMP(y, 0, gtk_widget_get_height(listing)));
    return TRUE;
}

static void remove_popover(LineMenu *self)
{
    g_clear_pointer(&self->popover, gtk_widget_unparent);
}

void rb_line_menu_attach(RbListingView *listing, RbTableView *table, RbEditorModel *model)
{
    static const GActionEntry entries[] = {{"add", on_add}, {"point", on_point}};
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    GtkWidget *widget = GTK_WIDGET(listing);
    GtkGesture *click = gtk_gesture_click_new();
    GtkEventController *keys = gtk_shortcut_controller_new();
    LineMenu *self = g_new(LineMenu, 1);

    *self = (LineMenu){listing, table, model};
    g_object_set_data_full(G_OBJECT(listing), "line-menu", self, g_free);
    g_signal_connect_swapped(listing, "destroy", G_CALLBACK(remove_popover), self);
    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_insert_action_group(widget, "line", G_ACTION_GROUP(actions));

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<Shift>F10|Menu"),
                         gtk_callback_action_new(on_menu_key, self, NULL)));
    gtk_widget_add_controller(widget, keys);
}
