#include "app/board/board-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/board/board-part.h"
#include "app/board/socket-menu.h"

enum {
    MINIMUM_WIDTH = 300,
};

struct _RbBoardView {
    GtkWidget parent;

    RbProject *project;
    const RbBoardPart *part;
    int socket_count;
    int shown; /* How many of them. */
    RbSocket *sockets[RB_MOST_SOCKETS];
    int selected;

    GtkWidget *eject_button;
    GtkPopover *chip_popover;
    GtkPopover *empty_popover;
    GMenu *move_menu;
};

enum {
    SELECTION_CHANGED,
    CHIP_DROPPED,
    FILES_DROPPED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(RbBoardView, rb_board_view, GTK_TYPE_WIDGET)

static void update_selection(RbBoardView *self)
{
    for (int i = 0; i < self->socket_count; i++)
        rb_socket_set_selected(self->sockets[i], i + 1 == self->selected);
    gtk_widget_set_visible(self->eject_button,
                           rb_project_get_chip(self->project, self->selected) != NULL);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void on_socket_changed(RbBoardView *self, int socket)
{
    rb_socket_set_chip(self->sockets[socket - 1], rb_project_get_chip(self->project, socket));
    update_selection(self);
}

static void update_shown(RbBoardView *self)
{
    const int shown = rb_card_count_shown(rb_project_get_card(self->project));

    if (shown == self->shown)
        return;
    self->shown = shown;
    rb_board_view_select(self, self->selected);
    for (int i = 0; i < self->socket_count; i++) {
        if (i >= shown && gtk_widget_is_focus(GTK_WIDGET(self->sockets[i])))
            gtk_widget_grab_focus(GTK_WIDGET(self->sockets[self->selected - 1]));
        gtk_widget_set_visible(GTK_WIDGET(self->sockets[i]), i < shown);
    }
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void on_socket_clicked(RbBoardView *self, RbSocket *socket)
{
    rb_board_view_select(self, rb_socket_get_number(socket));
    if (!rb_project_get_chip(self->project, self->selected))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.insert", NULL);
}

/* `place` is in the socket's coordinates. */
static void show_menu(RbBoardView *self, RbSocket *socket, GdkRectangle place)
{
    const gboolean filled =
        rb_project_get_chip(self->project, rb_socket_get_number(socket)) != NULL;
    GtkPopover *popover = filled ? self->chip_popover : self->empty_popover;
    GtkAllocation allocation;

    rb_board_view_select(self, rb_socket_get_number(socket));
    gtk_widget_grab_focus(GTK_WIDGET(socket));
    gtk_widget_get_allocation(GTK_WIDGET(socket), &allocation);
    place.x += allocation.x;
    place.y += allocation.y;
    gtk_popover_set_pointing_to(popover, &place);
    gtk_popover_popup(popover);
}

static RbSocket *get_controlled_socket(gpointer controller)
{
    return RB_SOCKET(gtk_event_controller_get_widget(controller));
}

static void on_long_press(GtkGesture *gesture, double x, double y, RbBoardView *self)
{
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    show_menu(self, get_controlled_socket(gesture), (GdkRectangle){(int)x, (int)y, 1, 1});
}

static void on_secondary_press(GtkGesture *gesture, int count, double x, double y,
                               RbBoardView *self)
{
    on_long_press(gesture, x, y, self);
}

/* How far the key's way it is from one place to the other; 0 or less if it is not that way. */
static double measure_step(RbBox from, RbBox to, guint key)
{
    if (to.y == from.y && (key == GDK_KEY_Left || key == GDK_KEY_Right))
        return key == GDK_KEY_Right ? to.x - from.x : from.x - to.x;
    if (to.x == from.x && (key == GDK_KEY_Up || key == GDK_KEY_Down))
        return key == GDK_KEY_Down ? to.y - from.y : from.y - to.y;
    return 0;
}

/* Returns 0 if the key is no arrow, or points off the board. */
static int find_neighbour(RbBoardView *self, int socket, guint key)
{
    const RbBox from = self->part->get_socket_box(socket);
    double shortest = G_MAXDOUBLE;
    int nearest = 0;

    for (int other = 1; other <= self->shown; other++) {
        const double step = measure_step(from, self->part->get_socket_box(other), key);

        if (step > 0 && step < shortest) {
            shortest = step;
            nearest = other;
        }
    }
    return nearest;
}

static gboolean on_key_pressed(GtkEventController *controller, guint key, guint code,
                               GdkModifierType state, RbBoardView *self)
{
    RbSocket *socket = get_controlled_socket(controller);
    const int number = rb_socket_get_number(socket);
    const int neighbour = find_neighbour(self, number, key);
    const GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask();

    if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK)) {
        show_menu(self, socket, (GdkRectangle){0, 0, 1, gtk_widget_get_height(GTK_WIDGET(socket))});
    } else if ((key == GDK_KEY_Delete || key == GDK_KEY_KP_Delete) && !modifiers) {
        rb_board_view_select(self, number);
        gtk_widget_activate_action(GTK_WIDGET(self), "win.eject", NULL);
    } else if (neighbour && (!modifiers || modifiers == GDK_CONTROL_MASK)) {
        if (modifiers)
            rb_project_swap(self->project, number, neighbour);
        rb_board_view_select(self, neighbour);
        gtk_widget_grab_focus(GTK_WIDGET(self->sockets[neighbour - 1]));
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

static gboolean on_drop(GtkDropTarget *target, const GValue *value, double x, double y,
                        RbBoardView *self)
{
    const int socket = rb_socket_get_number(get_controlled_socket(target));

    if (G_VALUE_HOLDS(value, GDK_TYPE_FILE_LIST)) {
        g_signal_emit(self, signals[FILES_DROPPED], 0, socket, g_value_get_boxed(value));
    } else if (G_VALUE_HOLDS(value, RB_TYPE_CHIP)) {
        g_signal_emit(self, signals[CHIP_DROPPED], 0, socket, g_value_get_boxed(value));
    } else {
        rb_project_swap(self->project, rb_socket_get_number(g_value_get_object(value)), socket);
        rb_board_view_select(self, socket);
    }
    return TRUE;
}

static RbSocket *create_socket(RbBoardView *self, int number)
{
    GtkWidget *socket = GTK_WIDGET(rb_socket_new(rb_project_get_board(self->project), number));
    GtkGesture *click = gtk_gesture_click_new();
    GtkGesture *long_press = gtk_gesture_long_press_new();
    GtkEventController *keys = gtk_event_controller_key_new();
    /* Never GDK_ACTION_MOVE, after which a file manager would delete the user's dump. */
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
    GType types[] = {RB_TYPE_SOCKET, RB_TYPE_CHIP, GDK_TYPE_FILE_LIST};

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    gtk_gesture_single_set_touch_only(GTK_GESTURE_SINGLE(long_press), TRUE);
    gtk_drop_target_set_gtypes(target, types, G_N_ELEMENTS(types));

    g_signal_connect_swapped(socket, "clicked", G_CALLBACK(on_socket_clicked), self);
    g_signal_connect(click, "pressed", G_CALLBACK(on_secondary_press), self);
    g_signal_connect(long_press, "pressed", G_CALLBACK(on_long_press), self);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect(target, "drop", G_CALLBACK(on_drop), self);

    gtk_widget_add_controller(socket, GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(socket, GTK_EVENT_CONTROLLER(long_press));
    gtk_widget_add_controller(socket, keys);
    gtk_widget_add_controller(socket, GTK_EVENT_CONTROLLER(target));
    gtk_widget_insert_before(socket, GTK_WIDGET(self), self->eject_button);
    return RB_SOCKET(socket);
}

void rb_board_view_set_project(RbBoardView *self, RbProject *project)
{
    g_return_if_fail(!self->project);

    const RbBoard *board = rb_project_get_board(project);
    g_autofree char *label = rb_board_describe(board);

    self->project = g_object_ref(project);
    self->part = rb_board_get_part(board);
    self->socket_count = board->socket_count;
    for (int i = 0; i < self->socket_count; i++)
        self->sockets[i] = create_socket(self, i + 1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    rb_menu_append_sockets(self->move_menu, board, _("Socket %s"), "win.move-to");
    g_signal_connect_object(project, "socket-changed", G_CALLBACK(on_socket_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(project, "switches-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(project, "changed", G_CALLBACK(update_shown), self, G_CONNECT_SWAPPED);
    update_shown(self);
    for (int socket = 1; socket <= self->socket_count; socket++)
        on_socket_changed(self, socket);
}

RbSocket *rb_board_view_get_socket(RbBoardView *self, int socket)
{
    return self->sockets[socket - 1];
}

int rb_board_view_get_selected(RbBoardView *self)
{
    return self->selected;
}

void rb_board_view_select(RbBoardView *self, int socket)
{
    g_return_if_fail(socket >= 1 && socket <= self->socket_count);

    socket = MIN(socket, rb_card_count_shown(rb_project_get_card(self->project)));
    if (socket == self->selected)
        return;
    self->selected = socket;
    update_selection(self);
    g_signal_emit(self, signals[SELECTION_CHANGED], 0);
}

static int get_drawn_height(RbBoardView *self)
{
    const int usual = rb_board_count_usual_sockets(rb_project_get_board(self->project));

    return self->part->height + (self->shown > usual ? self->part->extra_height : 0);
}

static GtkSizeRequestMode rb_board_view_get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void rb_board_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                  int *minimum, int *natural, int *minimum_baseline,
                                  int *natural_baseline)
{
    RbBoardView *self = RB_BOARD_VIEW(widget);
    const RbBoardPart *part = self->part;

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = MINIMUM_WIDTH;
        *natural = part->width;
    } else {
        *minimum = *natural = MAX(for_size, MINIMUM_WIDTH) * get_drawn_height(self) / part->width;
    }
    *minimum_baseline = *natural_baseline = -1;
}

static void rb_board_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    RbBoardView *self = RB_BOARD_VIEW(widget);
    const double scale = (double)width / self->part->width;

    for (int socket = 1; socket <= self->shown; socket++) {
        GtkWidget *child = GTK_WIDGET(self->sockets[socket - 1]);
        const RbBox box = self->part->get_socket_box(socket);
        const GtkAllocation place = {(int)lround(box.x * scale), (int)lround(box.y * scale),
                                     (int)lround(box.width * scale),
                                     (int)lround(box.height * scale)};
        GtkRequisition size;

        gtk_widget_get_preferred_size(child, &size, NULL);
        gtk_widget_size_allocate(child, &place, -1);
        if (socket == self->selected && gtk_widget_get_visible(self->eject_button)) {
            gtk_widget_get_preferred_size(self->eject_button, &size, NULL);
            gtk_widget_size_allocate(self->eject_button,
                                     &(GtkAllocation){place.x + place.width - size.width * 2 / 3,
                                                      place.y - size.height / 2, size.width,
                                                      size.height},
                                     -1);
        }
    }
    gtk_popover_present(self->chip_popover);
    gtk_popover_present(self->empty_popover);
}

static void rb_board_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RbBoardView *self = RB_BOARD_VIEW(widget);
    RbBoardLook look = {.dark = adw_style_manager_get_dark(adw_style_manager_get_default()),
                        .sockets = self->shown};
    cairo_t *cr = rb_paint_begin(widget, snapshot, self->part->width, get_drawn_height(self));

    for (int i = 0; i < rb_project_get_board(self->project)->switch_count; i++)
        look.closed[i] = rb_project_get_switch(self->project, i);
    self->part->draw(cr, &look);
    cairo_destroy(cr);
    GTK_WIDGET_CLASS(rb_board_view_parent_class)->snapshot(widget, snapshot);
}

static void rb_board_view_dispose(GObject *object)
{
    RbBoardView *self = RB_BOARD_VIEW(object);
    GtkWidget *child;

    if (self->project)
        g_signal_handlers_disconnect_by_data(self->project, self);
    g_clear_object(&self->project);
    while ((child = gtk_widget_get_first_child(GTK_WIDGET(self))))
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(rb_board_view_parent_class)->dispose(object);
}

static void rb_board_view_class_init(RbBoardViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_board_view_dispose;
    widget_class->get_request_mode = rb_board_view_get_request_mode;
    widget_class->measure = rb_board_view_measure;
    widget_class->size_allocate = rb_board_view_size_allocate;
    widget_class->snapshot = rb_board_view_snapshot;

    signals[SELECTION_CHANGED] =
        g_signal_new("selection-changed", RB_TYPE_BOARD_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                     NULL, G_TYPE_NONE, 0);
    signals[CHIP_DROPPED] =
        g_signal_new("chip-dropped", RB_TYPE_BOARD_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 2, G_TYPE_INT, RB_TYPE_CHIP);
    signals[FILES_DROPPED] =
        g_signal_new("files-dropped", RB_TYPE_BOARD_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 2, G_TYPE_INT, GDK_TYPE_FILE_LIST);

    gtk_widget_class_set_css_name(widget_class, "board");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/board-view.ui");
    gtk_widget_class_bind_template_child(widget_class, RbBoardView, eject_button);
    gtk_widget_class_bind_template_child(widget_class, RbBoardView, chip_popover);
    gtk_widget_class_bind_template_child(widget_class, RbBoardView, empty_popover);
    gtk_widget_class_bind_template_child(widget_class, RbBoardView, move_menu);
}

static void rb_board_view_init(RbBoardView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->selected = 1;
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
