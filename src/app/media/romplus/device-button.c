#include "app/media/romplus/device-button.h"

#include "app/emulator/emulator-window.h"

struct _RbDeviceButton {
    AdwBin parent;

    GtkMenuButton *button;
    GtkImage *light;
    GtkLabel *title;
    GtkLabel *status;
};

G_DEFINE_FINAL_TYPE(RbDeviceButton, rb_device_button, ADW_TYPE_BIN)

static void on_menu_closed(GtkWidget *self)
{
    rb_emulator_window_focus_screen(RB_EMULATOR_WINDOW(gtk_widget_get_root(self)));
}

void rb_device_button_set_up(RbDeviceButton *self, const char *icon_name, GMenuModel *menu)
{
    gtk_image_set_from_icon_name(self->light, icon_name);
    gtk_menu_button_set_menu_model(self->button, menu);
    g_signal_connect_object(gtk_menu_button_get_popover(self->button), "closed",
                            G_CALLBACK(on_menu_closed), self, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

static void set_line(RbDeviceButton *self, GtkLabel *label, GtkAccessibleProperty property,
                     const char *text)
{
    if (g_str_equal(text, gtk_label_get_text(label)))
        return;
    gtk_label_set_text(label, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->button), property, text, -1);
    if (label == self->title)
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->button), text);
}

void rb_device_button_show(RbDeviceButton *self, const char *title, const char *status,
                           gboolean lit)
{
    set_line(self, self->title, GTK_ACCESSIBLE_PROPERTY_LABEL, title);
    set_line(self, self->status, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, status);
    if (lit)
        gtk_widget_add_css_class(GTK_WIDGET(self->light), "lit");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self->light), "lit");
}

static void rb_device_button_class_init(RbDeviceButtonClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/media/romplus/device-button.ui");
    gtk_widget_class_bind_template_child(widget_class, RbDeviceButton, button);
    gtk_widget_class_bind_template_child(widget_class, RbDeviceButton, light);
    gtk_widget_class_bind_template_child(widget_class, RbDeviceButton, title);
    gtk_widget_class_bind_template_child(widget_class, RbDeviceButton, status);
}

static void rb_device_button_init(RbDeviceButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
