#include "app/editor/vector-row-private.h"

#include <glib/gi18n.h>

#include "app/editor/field.h"
#include "rom/symbols.h"

static const RbAnalysis *get_analysis(RbVectorRow *self)
{
    return rb_editor_model_get_analysis(self->model);
}

static gboolean can_rearrange(RbVectorRow *self)
{
    const RbTableEditor *table = self->part->table;

    return table && rb_vector_row_get_entry(self) >= 0 &&
           (!table->can_rearrange || table->can_rearrange(get_analysis(self)));
}

void rb_vector_row_update_actions(RbVectorRow *self)
{
    const RbAnalysis *analysis = get_analysis(self);
    const RbVector *vector = &analysis->vectors[self->vector];
    const int entry = rb_vector_row_get_entry(self);
    const int entries = analysis->vector_count - analysis->format->hook_count;
    const gboolean is_loose = can_rearrange(self);
    GtkWidget *widget = GTK_WIDGET(self);

    gtk_widget_action_set_enabled(widget, "row.up", is_loose && entry > 0);
    gtk_widget_action_set_enabled(widget, "row.down", is_loose && entry + 1 < entries);
    gtk_widget_action_set_enabled(widget, "row.remove",
                                  is_loose && entries > self->part->table->fewest_entries);
    gtk_widget_action_set_enabled(widget, "row.reset",
                                  vector->standard && vector->target != vector->standard);
    gtk_widget_action_set_enabled(widget, "row.point",
                                  self->part->table && rb_editor_model_get_address(self->model));
    gtk_widget_action_set_enabled(widget, "row.run-with",
                                  self->part->run_with_parameters && vector->statement);
}

static gboolean retarget(RbVectorRow *self, uint16_t target, GError **error)
{
    if (!self->part->table->retarget(self->model, self->vector, target, error))
        return FALSE;
    rb_editor_model_show_vector(self->model, self->vector);
    return TRUE;
}

void rb_vector_row_retarget(RbVectorRow *self, uint16_t target)
{
    g_autoptr(GError) error = NULL;

    retarget(self, target, &error);
    rb_vector_row_set_refusal(self, error);
}

static gboolean commit_target(gpointer row, const char *text, GError **error)
{
    uint16_t target;

    return rb_symbol_parse_address(get_analysis(row)->board, text, &target, error) &&
           retarget(row, target, error);
}

static gboolean move_to(RbVectorRow *self, RbVectorRow *place)
{
    g_autoptr(GError) error = NULL;

    if (self->part->table->move(self->model, rb_vector_row_get_entry(self),
                                rb_vector_row_get_entry(place), &error))
        rb_editor_model_select_vector(self->model, place->vector);
    rb_vector_row_set_refusal(self, error);
    return error == NULL;
}

/* The focus goes with the entry, so that a key can move it several places. */
static void shift(RbVectorRow *self, GtkWidget *neighbour)
{
    if (neighbour && move_to(self, RB_VECTOR_ROW(neighbour)))
        gtk_widget_grab_focus(RB_VECTOR_ROW(neighbour)->pieces[RB_ROW_TARGET]);
}

static void move_up(RbVectorRow *self)
{
    shift(self, gtk_widget_get_prev_sibling(GTK_WIDGET(self)));
}

static void move_down(RbVectorRow *self)
{
    shift(self, gtk_widget_get_next_sibling(GTK_WIDGET(self)));
}

static void remove_entry(RbVectorRow *self)
{
    g_autoptr(GError) error = NULL;

    self->part->table->remove(self->model, rb_vector_row_get_entry(self), &error);
    rb_vector_row_set_refusal(self, error);
}

static void reset_hook(RbVectorRow *self)
{
    rb_vector_row_retarget(self, get_analysis(self)->vectors[self->vector].standard);
}

static void point_at_selection(RbVectorRow *self)
{
    rb_vector_row_retarget(self, rb_editor_model_get_address(self->model));
}

static void show_code(RbVectorRow *self)
{
    rb_editor_model_show_vector(self->model, self->vector);
}

static void run_with_parameters(RbVectorRow *self)
{
    self->part->run_with_parameters(self);
}

static const struct {
    const char *name;
    guint key;
    GdkModifierType modifiers;
    void (*act)(RbVectorRow *self);
    gboolean commits; /* What is being typed has to be accepted first. */
} actions[] = {
    {"row.up", GDK_KEY_Up, GDK_ALT_MASK, move_up, TRUE},
    {"row.down", GDK_KEY_Down, GDK_ALT_MASK, move_down, TRUE},
    {"row.run-with", GDK_KEY_Return, GDK_SHIFT_MASK, run_with_parameters, TRUE},
    {"row.remove", GDK_KEY_Delete, GDK_ALT_MASK, remove_entry},
    {"row.reset", GDK_KEY_Home, GDK_ALT_MASK, reset_hook},
    {"row.point", GDK_KEY_Return, GDK_ALT_MASK, point_at_selection},
    {"row.show", GDK_KEY_Right, GDK_ALT_MASK, show_code},
    {"row.revert", GDK_KEY_Escape, 0, rb_vector_row_revert},
};

static void on_action(GtkWidget *widget, const char *name, GVariant *parameter)
{
    g_autoptr(RbVectorRow) self = g_object_ref(RB_VECTOR_ROW(widget));

    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (g_str_equal(name, actions[i].name) &&
            (!actions[i].commits || rb_vector_row_commit(self)))
            actions[i].act(self);
    }
}

void rb_vector_row_install_actions(GtkWidgetClass *class)
{
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        gtk_widget_class_install_action(class, actions[i].name, NULL, on_action);
        gtk_widget_class_add_binding_action(class, actions[i].key, actions[i].modifiers,
                                            actions[i].name, NULL);
    }
}

static GdkContentProvider *on_drag_prepare(RbVectorRow *self, double x, double y,
                                           GtkDragSource *source)
{
    g_autoptr(GdkPaintable) picture = gtk_widget_paintable_new(self->badge);

    if (!can_rearrange(self) || !rb_vector_row_commit(self))
        return NULL;
    gtk_drag_source_set_icon(source, picture, (int)x, (int)y);
    return gdk_content_provider_new_typed(RB_TYPE_VECTOR_ROW, self);
}

static gboolean on_drop(RbVectorRow *self, const GValue *value)
{
    RbVectorRow *dragged = g_value_get_object(value);

    return dragged->model == self->model && gtk_widget_get_parent(GTK_WIDGET(dragged)) &&
           move_to(dragged, self);
}

static void allow_dragging(RbVectorRow *self)
{
    GtkDragSource *source = gtk_drag_source_new();
    GtkDropTarget *drop = gtk_drop_target_new(RB_TYPE_VECTOR_ROW, GDK_ACTION_MOVE);

    gtk_drag_source_set_actions(source, GDK_ACTION_MOVE);
    g_signal_connect_swapped(source, "prepare", G_CALLBACK(on_drag_prepare), self);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(self->badge, GTK_EVENT_CONTROLLER(source));
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));
    gtk_widget_set_cursor_from_name(self->badge, "grab");
}

/* A menu costs more than the rest of its row, so it is made only when it is opened. */
static void create_menu(GtkMenuButton *button, gpointer data)
{
    if (gtk_menu_button_get_menu_model(button))
        return;

    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource("/io/github/rombench/RomBench/editor/row-menu.ui");

    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(gtk_builder_get_object(builder, "menu")));
}

void rb_vector_row_make_editable(RbVectorRow *self)
{
    RbField *target =
        g_object_new(RB_TYPE_FIELD, "width-chars", 4, "max-width-chars", 4, "max-length", 40, NULL);
    GtkMenuButton *menu = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic",
                                       "tooltip-text", _("More"), "has-frame", FALSE, NULL);

    rb_field_set_commit(target, commit_target, self);
    gtk_menu_button_set_create_popup_func(menu, create_menu, NULL, NULL);
    gtk_box_append(self->line, GTK_WIDGET(menu));
    self->pieces[RB_ROW_TARGET] = GTK_WIDGET(target);
    self->pieces[RB_ROW_MENU] = GTK_WIDGET(menu);
    if (rb_vector_row_get_entry(self) >= 0)
        allow_dragging(self);
}
