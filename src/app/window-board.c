/* What the main window builds from its board's description: the drawing, the slot, the switches
 * and the button for the extra sockets. */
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

static void show_extra_sockets(RbWindow *self)
{
    const int shown = rb_card_count_shown(rb_project_get_card(self->project));
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), "extra-sockets");

    g_simple_action_set_state(
        G_SIMPLE_ACTION(action),
        g_variant_new_boolean(shown == rb_window_get_board(self)->socket_count));
}

static void on_extra_sockets(GSimpleAction *action, GVariant *state, gpointer data)
{
    RbWindow *self = data;
    const RbBoard *board = rb_window_get_board(self);
    g_autofree char *refusal =
        g_strdup_printf(_("Sockets %d to %d stay while one of them has a chip"),
                        rb_board_count_usual_sockets(board) + 1, board->socket_count);

    if (rb_card_fills_extra_sockets(rb_project_get_card(self->project)))
        rb_window_toast(self, refusal);
    else
        rb_project_set_extra_sockets(self->project, g_variant_get_boolean(state));
}

static void init_extra_sockets(RbWindow *self)
{
    static const GActionEntry action = {"extra-sockets", .state = "false",
                                        .change_state = on_extra_sockets};
    const RbBoard *board = rb_window_get_board(self);

    if (board->extra_sockets == 0)
        return;

    const int first = rb_board_count_usual_sockets(board) + 1;
    g_autofree char *label = g_strdup_printf(_("Sockets %d–%d"), first, board->socket_count);
    g_autofree char *tip = g_strdup_printf(_("Show Sockets %d to %d"), first, board->socket_count);

    g_action_map_add_action_entries(G_ACTION_MAP(self), &action, 1, self);
    g_object_set(self->extra_sockets_button, "label", label, "tooltip-text", tip, "visible", TRUE,
                 NULL);
    g_signal_connect_swapped(self->project, "changed", G_CALLBACK(show_extra_sockets), self);
}

static void init_switches(RbWindow *self)
{
    const RbBoard *board = rb_window_get_board(self);

    gtk_widget_set_visible(GTK_WIDGET(self->switch_list), board->switch_count > 0);
    if (board->switch_count == 0)
        return;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->switch_list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(rb_board_get_part(board)->switches_title), -1);
    for (int i = 0; i < board->switch_count; i++) {
        gtk_list_box_append(self->switch_list, board->switches[i].rewirable
                                                   ? rb_pin_row_new(self->project, i)
                                                   : rb_switch_row_new(self->project, i));
    }
}

/* The socket may have only just appeared, so this lets one frame lay it out. */
static gboolean scroll_to_selected(GtkWidget *widget, GdkFrameClock *clock, gpointer waited)
{
    RbBoardView *board = RB_BOARD_VIEW(widget);
    GtkWidget *socket =
        GTK_WIDGET(rb_board_view_get_socket(board, rb_board_view_get_selected(board)));
    GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport));
    graphene_rect_t place;

    if (!*(gboolean *)waited) {
        *(gboolean *)waited = TRUE;
        return G_SOURCE_CONTINUE;
    }
    if (gtk_widget_compute_bounds(socket, viewport, &place)) {
        const double top = gtk_adjustment_get_value(adjustment) + place.origin.y;

        gtk_adjustment_clamp_page(adjustment, top, top + place.size.height);
    }
    return G_SOURCE_REMOVE;
}

static void on_selection_changed(GtkWidget *board)
{
    gtk_widget_add_tick_callback(board, scroll_to_selected, g_new0(gboolean, 1), g_free);
}

void rb_window_init_board(RbWindow *self)
{
    const RbBoard *board = rb_window_get_board(self);
    const RbBoardPart *part = rb_board_get_part(board);
    /* Translators: %s is a computer, such as "Apple II". */
    g_autofree char *run_tip = g_strdup_printf(_("Run the Chips in the %s"), board->computer);

    rb_board_view_set_project(self->board, self->project);
    g_signal_connect(self->board, "selection-changed", G_CALLBACK(on_selection_changed), NULL);
    init_slot_chooser(self);
    init_extra_sockets(self);
    init_switches(self);
    gtk_widget_set_tooltip_text(self->run_button, run_tip);
    if (part->add_actions)
        part->add_actions(self);
    /* A submenu cannot hide itself, as an item does. */
    if (!g_action_map_lookup_action(G_ACTION_MAP(self), "from-basic-file"))
        g_menu_remove_all(self->basic_menu);
}
