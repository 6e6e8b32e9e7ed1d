#include "app/editor/vector-row-private.h"

#include <glib/gi18n.h>

#include "app/editor/field.h"
#include "app/editor/look.h"

G_DEFINE_FINAL_TYPE(RbVectorRow, rb_vector_row, GTK_TYPE_BOX)

RbEditorModel *rb_vector_row_get_model(RbVectorRow *self)
{
    return self->model;
}

int rb_vector_row_get_vector(RbVectorRow *self)
{
    return self->vector;
}

int rb_vector_row_get_entry(RbVectorRow *self)
{
    return self->vector - rb_editor_model_get_analysis(self->model)->format->hook_count;
}

gpointer rb_vector_row_get_piece(RbVectorRow *self, RbRowPiece piece)
{
    return self->pieces[piece];
}

/* NULL if the piece is anything else. */
static RbField *get_field(RbVectorRow *self, RbRowPiece piece)
{
    return RB_IS_FIELD(self->pieces[piece]) ? RB_FIELD(self->pieces[piece]) : NULL;
}

static void show_refusal(RbVectorRow *self)
{
    const char *refusal = self->refusal;

    for (RbRowPiece piece = 0; piece < RB_ROW_PIECES && !refusal; piece++)
        refusal = get_field(self, piece) ? rb_field_get_refusal(get_field(self, piece)) : NULL;
    rb_look_show_text(self->refusal_label, refusal);
}

void rb_vector_row_set_refusal(RbVectorRow *self, const GError *error)
{
    g_free(self->refusal);
    self->refusal = error ? g_strdup(error->message) : NULL;
    show_refusal(self);
}

gboolean rb_vector_row_commit(RbVectorRow *self)
{
    for (RbRowPiece piece = 0; piece < RB_ROW_PIECES; piece++) {
        if (get_field(self, piece) && !rb_field_commit(get_field(self, piece)))
            return FALSE;
    }
    return TRUE;
}

void rb_vector_row_revert(RbVectorRow *self)
{
    for (RbRowPiece piece = 0; piece < RB_ROW_PIECES; piece++) {
        if (get_field(self, piece))
            rb_field_revert(get_field(self, piece));
    }
    rb_vector_row_set_refusal(self, NULL);
}

void rb_vector_row_set_title(RbVectorRow *self, GtkWidget *title)
{
    self->pieces[RB_ROW_TITLE] = title;
    gtk_widget_set_hexpand(title, TRUE);
    gtk_box_insert_child_after(self->line, title, self->badge);
    if (RB_IS_FIELD(title))
        g_signal_connect_swapped(title, "judged", G_CALLBACK(show_refusal), self);
}

void rb_vector_row_set_badge_text(RbVectorRow *self, const char *text)
{
    GtkWidget *label = gtk_widget_get_first_child(self->badge);

    if (label)
        gtk_label_set_text(GTK_LABEL(label), text);
    else
        gtk_box_append(GTK_BOX(self->badge),
                       g_object_new(GTK_TYPE_LABEL, "label", text, "hexpand", TRUE, NULL));
}

void rb_vector_row_set_badge_icon(RbVectorRow *self, const char *icon_name)
{
    gtk_box_append(GTK_BOX(self->badge),
                   g_object_new(GTK_TYPE_IMAGE, "icon-name", icon_name, "pixel-size", 14, "hexpand",
                                TRUE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
}

void rb_vector_row_show_selection(RbVectorRow *self)
{
    const gboolean is_current = rb_editor_model_get_vector(self->model) == self->vector;

    rb_look_set_class(GTK_WIDGET(self), "current", is_current);
    if (self->refusal && !is_current)
        rb_vector_row_set_refusal(self, NULL);
    rb_vector_row_update_actions(self);
}

/* A hook has none, unless users can start it too. */
static void update_run_button(RbVectorRow *self, const RbVector *vector)
{
    GtkActionable *button = GTK_ACTIONABLE(self->button);
    const int entry = rb_vector_row_get_entry(self);
    const gboolean is_shown = vector->statement || entry >= 0;

    gtk_widget_set_visible(self->button, is_shown);
    rb_look_set_class(self->pieces[RB_ROW_TARGET], "before-gap", !is_shown);
    gtk_actionable_set_action_target(button, "(yns)", rb_editor_model_get_socket(self->model),
                                     entry, "");
    gtk_actionable_set_action_name(button, vector->statement ? "win.run-entry" : NULL);
    if (!vector->statement)
        gtk_widget_set_sensitive(self->button, FALSE);
}

void rb_vector_row_update(RbVectorRow *self)
{
    const RbVector *vector = &rb_editor_model_get_analysis(self->model)->vectors[self->vector];
    const RbFinding *finding = rb_editor_model_find_vector_finding(self->model, self->vector);
    g_autofree char *target = g_strdup_printf("%04X", vector->target);

    if (self->part->table)
        rb_field_show_value(get_field(self, RB_ROW_TARGET), target);
    else
        gtk_button_set_label(GTK_BUTTON(self->pieces[RB_ROW_TARGET]), target);
    if (!vector->standard)
        update_run_button(self, vector);
    rb_look_show_finding(self->finding, finding);
    rb_look_set_label(self, "%s", vector->title);
    rb_look_set_description(self, finding ? finding->message : "");
    self->part->update_row(self);
    rb_vector_row_show_selection(self);
}

static void on_entered(RbVectorRow *self)
{
    rb_editor_model_select_vector(self->model, self->vector);
    rb_editor_model_glance(self->model, self->vector);
}

static void show_code(RbVectorRow *self)
{
    rb_editor_model_show_vector(self->model, self->vector);
}

static void add_target(RbVectorRow *self)
{
    if (self->part->table) {
        rb_vector_row_make_editable(self);
        g_signal_connect_swapped(self->pieces[RB_ROW_TARGET], "judged", G_CALLBACK(show_refusal),
                                 self);
    } else {
        self->pieces[RB_ROW_TARGET] =
            g_object_new(GTK_TYPE_BUTTON, "has-frame", FALSE, "tooltip-text", _("Show the Code"),
                         "action-name", "row.show", NULL);
        gtk_widget_add_css_class(self->pieces[RB_ROW_TARGET], "target");
    }
    gtk_box_insert_child_after(self->line, self->pieces[RB_ROW_TARGET], GTK_WIDGET(self->finding));
}

RbVectorRow *rb_vector_row_new(RbEditorModel *model, int vector)
{
    RbVectorRow *self = g_object_new(RB_TYPE_VECTOR_ROW, NULL);

    self->model = g_object_ref(model);
    self->part = rb_editor_part_for_model(model);
    self->vector = vector;
    gtk_widget_add_css_class(self->badge, rb_look_entry_class(rb_vector_row_get_entry(self)));
    add_target(self);
    if (rb_editor_model_get_analysis(model)->vectors[vector].standard)
        g_object_set(self->button, "icon-name", "edit-undo-symbolic", "tooltip-text",
                     _("Use the Standard Driver"), "action-name", "row.reset", NULL);
    self->part->furnish_row(self);
    rb_vector_row_update(self);
    rb_editor_model_observe(model, "reset", G_CALLBACK(rb_vector_row_revert), self);
    return self;
}

static void rb_vector_row_finalize(GObject *object)
{
    g_object_unref(RB_VECTOR_ROW(object)->model);
    g_free(RB_VECTOR_ROW(object)->refusal);
    G_OBJECT_CLASS(rb_vector_row_parent_class)->finalize(object);
}

static void rb_vector_row_class_init(RbVectorRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = rb_vector_row_finalize;
    rb_vector_row_install_actions(widget_class);
    gtk_widget_class_set_css_name(widget_class, "vectorrow");
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/editor/vector-row.ui");
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, line);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, badge);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, finding);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, button);
    gtk_widget_class_bind_template_child(widget_class, RbVectorRow, refusal_label);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
    gtk_widget_class_bind_template_callback(widget_class, show_code);
}

static void rb_vector_row_init(RbVectorRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->pieces[RB_ROW_BADGE] = self->badge;
    self->pieces[RB_ROW_BUTTON] = self->button;
}
