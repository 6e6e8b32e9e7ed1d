#include "app/editor/romplus/vector-row.h"

#include <glib/gi18n.h>

#include "app/editor/look.h"
#include "app/editor/romplus/table-edits.h"
#include "rom/symbols.h"

struct _RbVectorRow {
    GtkBox parent_instance;

    GtkWidget *badge;
    GtkLabel *letter;
    GtkImage *hook_icon;
    GtkLabel *hook_name;
    GtkEditable *name;
    GtkImage *finding;
    GtkEditable *address;
    GtkWidget *run;
    GtkWidget *reset;
    GtkMenuButton *menu;
    GMenuModel *row_menu;

    RbEditorModel *model;
    int vector;
    int shown_target; /* What is being typed stays until the target itself changes. */
    char *complaint;  /* About what was typed, or NULL. */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(RbVectorRow, rb_vector_row, GTK_TYPE_BOX)

static int entry_of(RbVectorRow *self)
{
    return self->vector - RB_VECTOR_FIRST_ENTRY;
}

/* The row's icon is for what was typed, if that is no address, and otherwise for its finding. */
static void show_problem(RbVectorRow *self)
{
    const uint16_t address = rb_table_vector_address(self->vector);
    const RbFinding typed = {.severity = RB_SEVERITY_ERROR, .message = self->complaint};
    const RbFinding *found = rb_editor_model_find_finding(self->model, address, address + 2U);
    const RbFinding *problem = self->complaint                          ? &typed
                               : found && found->vector == self->vector ? found
                                                                        : NULL;

    rb_look_show_finding(self->finding, problem);
    rb_look_set_class(GTK_WIDGET(self->address), "error", self->complaint != NULL);
    rb_look_set_description(self->address, problem ? problem->message : "");
}

static void complain(RbVectorRow *self, const char *message)
{
    g_free(self->complaint);
    self->complaint = g_strdup(message);
    show_problem(self);
}

static void show_target(RbVectorRow *self)
{
    char text[sizeof "C800"];

    self->shown_target = rb_editor_model_get_target(self->model, self->vector);
    g_snprintf(text, sizeof text, "%04X", (uint16_t)self->shown_target);
    gtk_editable_set_text(self->address, text);
    complain(self, NULL);
}

static void update_actions(RbVectorRow *self)
{
    const RbAnalysis *analysis = rb_editor_model_get_analysis(self->model);
    const gboolean can_shift = entry_of(self) >= 0 && rb_flow_trusts_length(analysis->flow);
    GtkWidget *widget = GTK_WIDGET(self);

    gtk_widget_action_set_enabled(widget, "row.up", can_shift && entry_of(self) > 0);
    gtk_widget_action_set_enabled(widget, "row.down",
                                  can_shift && self->vector + 1 < analysis->vector_count);
    gtk_widget_action_set_enabled(widget, "row.remove",
                                  can_shift && analysis->vector_count > RB_VECTOR_FIRST_ENTRY + 1);
    gtk_widget_action_set_enabled(widget, "row.reset",
                                  entry_of(self) < 0 &&
                                      self->shown_target != rb_table_standard_hook(self->vector));
    gtk_widget_action_set_enabled(widget, "row.point",
                                  rb_editor_model_get_address(self->model) != 0);
}

void rb_vector_row_update(GtkWidget *row)
{
    RbVectorRow *self = RB_VECTOR_ROW(row);
    const RbChip *chip = rb_editor_model_get_chip(self->model);

    self->updating = TRUE;
    if (self->shown_target != rb_editor_model_get_target(self->model, self->vector))
        show_target(self);
    if (entry_of(self) >= 0) {
        const char *name = chip ? rb_chip_get_entry_name(chip, (unsigned)entry_of(self)) : "";

        if (!g_str_equal(name, gtk_editable_get_text(self->name)))
            gtk_editable_set_text(self->name, name);
        rb_look_set_tooltip(GTK_WIDGET(self->name), *name ? name : NULL);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(self->run), "(yy)",
                                         rb_editor_model_get_socket(self->model), entry_of(self));
    }
    self->updating = FALSE;

    show_problem(self);
    rb_look_set_class(GTK_WIDGET(self), "current",
                      rb_editor_model_get_vector(self->model) == self->vector);
    update_actions(self);
}

static gboolean commit_address(RbVectorRow *self)
{
    g_autoptr(GError) error = NULL;
    uint16_t target;

    if (!rb_symbol_parse_address(&rb_romplus_board, gtk_editable_get_text(self->address), &target,
                                 &error)) {
        complain(self, error->message);
        return FALSE;
    }
    if (target != self->shown_target)
        rb_edit_retarget(self->model, self->vector, target);
    show_target(self);
    return TRUE;
}

static void on_address_activated(RbVectorRow *self)
{
    if (commit_address(self))
        gtk_editable_select_region(self->address, 0, -1);
    else
        gtk_widget_error_bell(GTK_WIDGET(self));
}

/* Focus also leaves when the row is removed, or another window is raised. */
static void on_address_left(RbVectorRow *self)
{
    if (self->model && self->vector < rb_editor_model_get_analysis(self->model)->vector_count &&
        gtk_widget_get_mapped(GTK_WIDGET(self)) && !commit_address(self))
        show_target(self);
}

static void on_name_changed(RbVectorRow *self)
{
    if (!self->updating && rb_editor_model_get_chip(self->model))
        rb_project_set_entry_name(rb_editor_model_get_project(self->model),
                                  rb_editor_model_get_socket(self->model), (unsigned)entry_of(self),
                                  gtk_editable_get_text(self->name));
}

static void on_entered(RbVectorRow *self)
{
    rb_editor_model_select_vector(self->model, self->vector);
}

static void show_code(RbVectorRow *self)
{
    rb_editor_model_show_vector(self->model, self->vector);
}

/* The focus goes with the entry, so that a key can move it several places. */
static void shift(RbVectorRow *self, int step)
{
    GtkWidget *row = GTK_WIDGET(self);
    GtkWidget *other =
        step < 0 ? gtk_widget_get_prev_sibling(row) : gtk_widget_get_next_sibling(row);

    rb_edit_move_entry(self->model, entry_of(self), entry_of(self) + step);
    gtk_widget_grab_focus(GTK_WIDGET(RB_VECTOR_ROW(other)->address));
}

static void on_action(GtkWidget *widget, const char *name, GVariant *parameter)
{
    g_autoptr(RbVectorRow) self = g_object_ref(RB_VECTOR_ROW(widget));

    if (g_str_equal(name, "row.up") || g_str_equal(name, "row.down")) {
        shift(self, g_str_equal(name, "row.up") ? -1 : 1);
    } else if (g_str_equal(name, "row.remove")) {
        /* The last row goes, whichever entry does. */
        if (!gtk_widget_get_next_sibling(widget))
            gtk_widget_grab_focus(
                GTK_WIDGET(RB_VECTOR_ROW(gtk_widget_get_prev_sibling(widget))->address));
        rb_edit_remove_entry(self->model, entry_of(self));
    } else if (g_str_equal(name, "row.reset")) {
        rb_edit_retarget(self->model, self->vector, rb_table_standard_hook(self->vector));
    } else if (g_str_equal(name, "row.point")) {
        rb_edit_retarget(self->model, self->vector, rb_editor_model_get_address(self->model));
    } else if (g_str_equal(name, "row.show")) {
        show_code(self);
    } else {
        show_target(self);
    }
}

static GdkContentProvider *on_drag_prepare(RbVectorRow *self, double x, double y,
                                           GtkDragSource *source)
{
    g_autoptr(GdkPaintable) picture = gtk_widget_paintable_new(self->badge);

    if (entry_of(self) < 0 ||
        !rb_flow_trusts_length(rb_editor_model_get_analysis(self->model)->flow))
        return NULL;
    gtk_drag_source_set_icon(source, picture, (int)x, (int)y);
    return gdk_content_provider_new_typed(RB_TYPE_VECTOR_ROW, self);
}

static gboolean on_drop(RbVectorRow *self, const GValue *value)
{
    RbVectorRow *dragged = g_value_get_object(value);

    if (dragged->model != self->model || !gtk_widget_get_parent(GTK_WIDGET(dragged)))
        return FALSE;
    rb_edit_move_entry(self->model, entry_of(dragged), entry_of(self));
    return TRUE;
}

static void become_hook(RbVectorRow *self)
{
    const gboolean is_output = self->vector == RB_VECTOR_OUTPUT;

    gtk_image_set_from_icon_name(self->hook_icon,
                                 is_output ? "video-display-symbolic" : "input-keyboard-symbolic");
    gtk_label_set_text(self->hook_name, is_output ? _("Output hook") : _("Input hook"));
    rb_look_set_label(self, "%s", gtk_label_get_text(self->hook_name));
    rb_look_set_label(self->address, "%s",
                      is_output ? _("Address of the output hook") : _("Address of the input hook"));
    rb_look_set_label(self->reset, "%s",
                      is_output ? _("Reset the output hook") : _("Reset the input hook"));
    rb_look_set_label(self->menu, "%s",
                      is_output ? _("Menu of the output hook") : _("Menu of the input hook"));
}

static void become_entry(RbVectorRow *self)
{
    const char *letter = rb_table_entry_name(entry_of(self));
    GtkDropTarget *drop = gtk_drop_target_new(RB_TYPE_VECTOR_ROW, GDK_ACTION_MOVE);

    gtk_label_set_text(self->letter, letter);
    gtk_widget_set_cursor_from_name(self->badge, "grab");
    rb_look_set_label(self, _("Entry %s"), letter);
    rb_look_set_label(self->name, _("Name of entry %s"), letter);
    rb_look_set_label(self->address, _("Address of entry %s"), letter);
    rb_look_set_label(self->run, _("Run entry %s"), letter);
    rb_look_set_label(self->menu, _("Menu of entry %s"), letter);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));
}

GtkWidget *rb_vector_row_new(RbEditorModel *model, int vector)
{
    RbVectorRow *self = g_object_new(RB_TYPE_VECTOR_ROW, NULL);
    const gboolean is_entry = vector >= RB_VECTOR_FIRST_ENTRY;

    self->model = g_object_ref(model);
    self->vector = vector;
    gtk_widget_add_css_class(self->badge, is_entry ? rb_look_entry_class(entry_of(self)) : "hook");
    gtk_widget_set_visible(GTK_WIDGET(self->letter), is_entry);
    gtk_widget_set_visible(GTK_WIDGET(self->name), is_entry);
    gtk_widget_set_visible(self->run, is_entry);
    gtk_widget_set_visible(GTK_WIDGET(self->hook_icon), !is_entry);
    gtk_widget_set_visible(GTK_WIDGET(self->hook_name), !is_entry);
    gtk_widget_set_visible(self->reset, !is_entry);
    if (is_entry)
        become_entry(self);
    else
        become_hook(self);
    rb_vector_row_update(GTK_WIDGET(self));
    if (is_entry)
        gtk_actionable_set_action_name(GTK_ACTIONABLE(self->run), "win.run-entry");
    rb_editor_model_observe(model, "reset", G_CALLBACK(show_target), self);
    return GTK_WIDGET(self);
}

static void rb_vector_row_dispose(GObject *object)
{
    RbVectorRow *self = RB_VECTOR_ROW(object);

    if (self->model)
        g_signal_handlers_disconnect_by_data(self->model, self);
    g_clear_object(&self->model);
    g_clear_pointer(&self->complaint, g_free);
    G_OBJECT_CLASS(rb_vector_row_parent_class)->dispose(object);
}

static void rb_vector_row_class_init(RbVectorRowClass *class)
{
    static const struct {
        const char *name;
        guint key;
        GdkModifierType modifiers;
    } actions[] = {
        {"row.up", GDK_KEY_Up, GDK_ALT_MASK},         {"row.down", GDK_KEY_Down, GDK_ALT_MASK},
        {"row.remove", GDK_KEY_Delete, GDK_ALT_MASK}, {"row.show", GDK_KEY_Right, GDK_ALT_MASK},
        {"row.point", GDK_KEY_Return, GDK_ALT_MASK},  {"row.revert", GDK_KEY_Escape, 0},
        {"row.reset", GDK_KEY_Home, GDK_ALT_MASK},
    };
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_vector_row_dispose;
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, on_action);
        gtk_widget_class_add_binding_action(widget_class, actions[i].key, actions[i].modifiers,
                                            actions[i].name, NULL);
    }
    gtk_widget_class_set_css_name(widget_class, "vectorrow");
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/romplus/vector-row.ui");
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, badge);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, letter);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, hook_icon);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, hook_name);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, name);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, finding);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, address);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, run);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, reset);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, menu);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, row_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_address_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_address_left);
    gtk_widget_class_bind_template_callback(widget_class, on_name_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_prepare);
    gtk_widget_class_bind_template_callback(widget_class, show_code);
}

/* A menu costs more than the rest of its row, and a table can have 65 rows. */
static void create_menu(GtkMenuButton *button, gpointer model)
{
    if (!gtk_menu_button_get_menu_model(button))
        gtk_menu_button_set_menu_model(button, model);
}

static void rb_vector_row_init(RbVectorRow *self)
{
    self->shown_target = -1;
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(self->menu, create_menu, self->row_menu, NULL);
}
