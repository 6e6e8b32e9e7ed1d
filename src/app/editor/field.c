#include "app/editor/field.h"

#include "app/editor/look.h"

struct _RbField {
    GtkEntry parent_instance;

    RbFieldCommit commit;
    gpointer owner;
    char *value;
    char *refusal;
};

static guint judged;

G_DEFINE_FINAL_TYPE(RbField, rb_field, GTK_TYPE_ENTRY)

static void set_refusal(RbField *self, const char *refusal)
{
    if (g_strcmp0(refusal, self->refusal) == 0)
        return;
    g_free(self->refusal);
    self->refusal = g_strdup(refusal);
    rb_look_set_class(GTK_WIDGET(self), "error", refusal != NULL);
    rb_look_set_description(self, refusal ? refusal : "");
    g_signal_emit(self, judged, 0);
}

static gboolean has_typed_text(RbField *self)
{
    return !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self)), self->value);
}

void rb_field_set_commit(RbField *self, RbFieldCommit commit, gpointer owner)
{
    self->commit = commit;
    self->owner = owner;
}

void rb_field_show_value(RbField *self, const char *value)
{
    if (g_str_equal(value, self->value))
        return;
    g_free(self->value);
    self->value = g_strdup(value);
    rb_field_revert(self);
}

gboolean rb_field_commit(RbField *self)
{
    /* The edit replaces the field's own text. */
    g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self)));
    g_autoptr(GError) error = NULL;

    if (has_typed_text(self) && !self->commit(self->owner, text, &error)) {
        set_refusal(self, error->message);
        return FALSE;
    }
    rb_field_revert(self);
    return TRUE;
}

gboolean rb_field_revert(RbField *self)
{
    const gboolean typed = has_typed_text(self);

    if (typed)
        gtk_editable_set_text(GTK_EDITABLE(self), self->value);
    set_refusal(self, NULL);
    return typed;
}

const char *rb_field_get_refusal(RbField *self)
{
    return self->refusal;
}

static void on_activated(RbField *self)
{
    if (rb_field_commit(self))
        gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
    else
        gtk_widget_error_bell(GTK_WIDGET(self));
}

/* The focus also leaves when the window closes. */
static void on_left(RbField *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        rb_field_commit(self);
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    return rb_field_revert(RB_FIELD(widget));
}

static void rb_field_finalize(GObject *object)
{
    g_free(RB_FIELD(object)->value);
    g_free(RB_FIELD(object)->refusal);
    G_OBJECT_CLASS(rb_field_parent_class)->finalize(object);
}

static void rb_field_class_init(RbFieldClass *class)
{
    G_OBJECT_CLASS(class)->finalize = rb_field_finalize;
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_escape, NULL);
    judged = g_signal_new("judged", RB_TYPE_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                          G_TYPE_NONE, 0);
}

static void rb_field_init(RbField *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();

    self->value = g_strdup("");
    gtk_editable_set_enable_undo(GTK_EDITABLE(self), FALSE);
    gtk_entry_set_input_hints(GTK_ENTRY(self),
                              GTK_INPUT_HINT_NO_SPELLCHECK | GTK_INPUT_HINT_NO_EMOJI);
    gtk_widget_add_css_class(GTK_WIDGET(self), "monospace");
    g_signal_connect(self, "activate", G_CALLBACK(on_activated), NULL);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}
