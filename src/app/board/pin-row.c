#include "app/board/pin-row.h"

#include <glib/gi18n.h>

#include "app/accessible.h"

/* How long the pin stays low when a screen reader presses the button, which it cannot hold. */
enum {
    PULSE_MILLISECONDS = 300
};

struct _RbPinRow {
    AdwActionRow parent;

    RbProject *project;
    int pin;
    gboolean updating;
    guint pulse;

    GtkDropDown *wiring;
    GtkSwitch *toggle;
    GtkWidget *button;
};

G_DEFINE_FINAL_TYPE(RbPinRow, rb_pin_row, ADW_TYPE_ACTION_ROW)

static void update(RbPinRow *self)
{
    const RbWiring wiring = rb_project_get_wiring(self->project, self->pin);
    const gboolean high = !rb_project_get_switch(self->project, self->pin);

    self->updating = TRUE;
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self),
                                high ? _("High, reads 1") : _("Low, reads 0"));
    gtk_drop_down_set_selected(self->wiring, wiring);
    gtk_switch_set_active(self->toggle, high);
    gtk_widget_set_visible(GTK_WIDGET(self->toggle), wiring == RB_WIRING_SWITCH);
    gtk_widget_set_visible(self->button, wiring == RB_WIRING_BUTTON);
    self->updating = FALSE;
}

static void on_wiring_selected(RbPinRow *self)
{
    if (self->project && !self->updating)
        rb_project_set_wiring(self->project, self->pin, gtk_drop_down_get_selected(self->wiring));
}

static void on_toggled(RbPinRow *self)
{
    if (self->project && !self->updating)
        rb_project_set_switch(self->project, self->pin, !gtk_switch_get_active(self->toggle));
}

static void hold(RbPinRow *self, gboolean down)
{
    g_clear_handle_id(&self->pulse, g_source_remove);
    if (self->project && rb_project_get_wiring(self->project, self->pin) == RB_WIRING_BUTTON)
        rb_project_set_switch(self->project, self->pin, down);
}

static void on_button_state_changed(RbPinRow *self, GtkStateFlags previous)
{
    const GtkStateFlags state = gtk_widget_get_state_flags(self->button);

    if ((state ^ previous) & GTK_STATE_FLAG_ACTIVE)
        hold(self, (state & GTK_STATE_FLAG_ACTIVE) != 0);
}

static void end_pulse(gpointer data)
{
    RbPinRow *self = data;

    self->pulse = 0;
    hold(self, FALSE);
}

static void on_button_activated(RbPinRow *self)
{
    hold(self, TRUE);
    self->pulse = g_timeout_add_once(PULSE_MILLISECONDS, end_pulse, self);
}

static gboolean is_button_key(guint key)
{
    return key == GDK_KEY_space || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
}

static gboolean on_key_pressed(RbPinRow *self, guint key)
{
    if (is_button_key(key))
        hold(self, TRUE);
    return is_button_key(key);
}

static void on_key_released(RbPinRow *self, guint key)
{
    if (is_button_key(key))
        hold(self, FALSE);
}

static void on_focus_left(RbPinRow *self)
{
    hold(self, FALSE);
}

static void set_label(gpointer widget, char *label)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    g_free(label);
}

GtkWidget *rb_pin_row_new(RbProject *project, int pin)
{
    const char *number = rb_project_get_board(project)->switches[pin].id;
    g_autofree char *title = g_strdup_printf(_("TTL Pin %s"), number);
    RbPinRow *self = g_object_new(RB_TYPE_PIN_ROW, "title", title, NULL);

    self->project = g_object_ref(project);
    self->pin = pin;
    set_label(self->wiring, g_strdup_printf(_("Wiring of pin %s"), number));
    rb_drop_down_name_button(self->wiring);
    set_label(self->toggle, g_strdup_printf(_("Pin %s high"), number));
    set_label(self->button, g_strdup_printf(_("Hold pin %s low"), number));
    g_signal_connect_object(project, "switches-changed", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}

static void rb_pin_row_dispose(GObject *object)
{
    RbPinRow *self = RB_PIN_ROW(object);

    g_clear_handle_id(&self->pulse, g_source_remove);
    g_clear_object(&self->project);
    G_OBJECT_CLASS(rb_pin_row_parent_class)->dispose(object);
}

static void rb_pin_row_class_init(RbPinRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_pin_row_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/rombench/RomBench/pin-row.ui");
    gtk_widget_class_bind_template_child(widget_class, RbPinRow, wiring);
    gtk_widget_class_bind_template_child(widget_class, RbPinRow, toggle);
    gtk_widget_class_bind_template_child(widget_class, RbPinRow, button);
    gtk_widget_class_bind_template_callback(widget_class, on_wiring_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_button_state_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_button_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_key_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_key_released);
    gtk_widget_class_bind_template_callback(widget_class, on_focus_left);
}

static void rb_pin_row_init(RbPinRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
