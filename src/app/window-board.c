/* What the main window builds from its board's description: the drawing, the slot, the switches. */
#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/accessible.h"
#include "app/board/board-part.h"
#include "app/board/pin-row.h"
#include "app/board/switch-row.h"

static void show_slot(RbWindow *self)
{
    const int first = rb_window_get_board(self)->slots.first;

    gtk_drop_down_set_selected(self->slot_chooser,
                               (guint)(rb_project_get_slot(self->project) - first));
}

static void on_slot_selected(RbWindow *self)
{
    rb_project_set_slot(self->project, rb_window_get_board(self)->slots.first +
                                           (int)gtk_drop_down_get_selected(self->slot_chooser));
}

static void init_slot_chooser(RbWindow *self)
{
    const RbBoard *board = rb_window_get_board(self);
    g_autoptr(GtkStringList) slots = gtk_string_list_new(NULL);

    gtk_widget_set_visible(GTK_WIDGET(self->slot_chooser), rb_board_has_slots(board));
    if (!rb_board_has_slots(board))
        return;
    for (int slot = board->slots.first; slot <= board->slots.last; slot++)
        gtk_string_list_take(slots, g_strdup_printf(_("Slot %d"), slot));
    gtk_drop_down_set_model(self->slot_chooser, G_LIST_MODEL(slots));
    rb_drop_down_name_button(self->slot_chooser);
    show_slot(self);
    g_signal_connect_swapped(self->project, "notify::slot", G_CALLBACK(show_slot), self);
    g_signal_connect_swapped(self->slot_chooser, "notify::selected", G_CALLBACK(on_slot_selected),
                             self);
}

static void init_switches(RbWindow *self)
{
    const RbBoard *board = rb_window_get_board(self);

    gtk_accessible_update_property(GTK_ACCESSIBLE(self->switch_list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(rb_board_get_part(board)->switches_title), -1);
    for (int i = 0; i < board->switch_count; i++) {
        gtk_list_box_append(self->switch_list, board->switches[i].rewirable
                                                   ? rb_pin_row_new(self->project, i)
                                                   : rb_switch_row_new(self->project, i));
    }
}

void rb_window_init_board(RbWindow *self)
{
    const RbBoard *board = rb_window_get_board(self);
    const RbBoardPart *part = rb_board_get_part(board);
    /* Translators: %s is a computer, such as "Apple II". */
    g_autofree char *run_tip = g_strdup_printf(_("Run the Chips in the %s"), board->computer);

    rb_board_view_set_project(self->board, self->project);
    init_slot_chooser(self);
    init_switches(self);
    gtk_widget_set_tooltip_text(self->run_button, run_tip);
    if (part->add_actions)
        part->add_actions(self);
    /* A submenu cannot hide itself, as an item does. */
    if (!g_action_map_lookup_action(G_ACTION_MAP(self), "from-basic-file"))
        g_menu_remove_all(self->basic_menu);
}
