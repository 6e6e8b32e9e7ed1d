#include "app/media/romplus/drive-view.h"

#include <glib/gi18n.h>

#include "app/media/romplus/device-button.h"
#include "app/media/romplus/opening.h"
#include "app/media/romplus/saving.h"
#include "bench/romplus/media/drives.h"

struct _RbDriveView {
    AdwBin parent;

    RbBench *bench;
    unsigned drive;
    gboolean write_protected; /* As last shown. */

    RbDeviceButton *button;
    GMenu *menu;
    GMenuModel *boot_section;
};

G_DEFINE_FINAL_TYPE(RbDriveView, rb_drive_view, ADW_TYPE_BIN)

static GParamSpec *protected_property;

static char *describe_disk(unsigned drive, const RbDriveStatus *status)
{
    if (!status->loaded)
        return g_strdup_printf(_("Drive %u"), drive + 1);

    g_autofree char *name =
        status->path ? g_filename_display_basename(status->path) : g_strdup(_("Untitled disk"));

    return g_strdup_printf(_("Drive %u: %s"), drive + 1, name);
}

static char *describe_status(const RbDriveStatus *status)
{
    if (!status->loaded)
        return g_strdup(_("Empty"));
    if (status->activity == RB_DRIVE_WRITING)
        return g_strdup_printf(_("Writing track %u"), status->track);
    if (status->activity == RB_DRIVE_READING)
        return g_strdup_printf(_("Reading track %u"), status->track);
    if (status->unsaved)
        return g_strdup(_("Not saved"));
    return g_strdup(status->write_protected ? _("Write-protected") : _("Ready"));
}

static void update(RbDriveView *self)
{
    const RbDriveStatus status = rb_bench_get_drive(self->bench, self->drive);
    g_autofree char *title = describe_disk(self->drive, &status);
    g_autofree char *activity = describe_status(&status);
    GtkWidget *widget = GTK_WIDGET(self);

    rb_device_button_show(self->button, title, activity, status.activity != RB_DRIVE_STILL);
    gtk_widget_action_set_enabled(widget, "drive.eject", status.loaded);
    gtk_widget_action_set_enabled(widget, "drive.protect", status.loaded);
    gtk_widget_action_set_enabled(widget, "drive.save-as", status.loaded);
    if (self->write_protected != status.write_protected) {
        self->write_protected = status.write_protected;
        g_object_notify_by_pspec(G_OBJECT(self), protected_property);
    }
}

void rb_drive_view_set_drive(RbDriveView *self, RbRunner *runner, unsigned drive)
{
    self->bench = g_object_ref(rb_runner_get_bench(runner));
    self->drive = drive;
    if (drive == 0)
        g_menu_prepend_section(self->menu, NULL, self->boot_section);
    rb_device_button_set_up(self->button, "media-floppy-symbolic", G_MENU_MODEL(self->menu));
    rb_accept_dropped_media(GTK_WIDGET(self), drive);
    g_signal_connect_object(runner, "updated", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->bench, "media-changed", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED);
    update(self);
}

static gpointer get_window(GtkWidget *widget)
{
    return gtk_widget_get_root(widget);
}

static void on_insert(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_choose_disk(get_window(widget), RB_DRIVE_VIEW(widget)->drive);
}

static void on_blank(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_insert_blank_disk(get_window(widget), RB_DRIVE_VIEW(widget)->drive);
}

static void on_save_as(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const RbDriveView *self = RB_DRIVE_VIEW(widget);

    rb_save_medium_as(get_window(widget), self->bench, self->drive);
}

static void on_eject(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const RbDriveView *self = RB_DRIVE_VIEW(widget);

    rb_remove_medium(get_window(widget), self->bench, self->drive);
}

static void rb_drive_view_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
    g_value_set_boolean(value, RB_DRIVE_VIEW(object)->write_protected);
}

static void rb_drive_view_set_property(GObject *object, guint id, const GValue *value,
                                       GParamSpec *pspec)
{
    const RbDriveView *self = RB_DRIVE_VIEW(object);

    rb_bench_protect_disk(self->bench, self->drive, g_value_get_boolean(value));
}

static void rb_drive_view_dispose(GObject *object)
{
    g_clear_object(&RB_DRIVE_VIEW(object)->bench);
    G_OBJECT_CLASS(rb_drive_view_parent_class)->dispose(object);
}

static void rb_drive_view_class_init(RbDriveViewClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    object_class->get_property = rb_drive_view_get_property;
    object_class->set_property = rb_drive_view_set_property;
    object_class->dispose = rb_drive_view_dispose;
    protected_property =
        g_param_spec_boolean("write-protected", NULL, NULL, FALSE,
                             G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS);
    g_object_class_install_property(object_class, 1, protected_property);

    gtk_widget_class_install_action(widget_class, "drive.insert", NULL, on_insert);
    gtk_widget_class_install_action(widget_class, "drive.blank", NULL, on_blank);
    gtk_widget_class_install_action(widget_class, "drive.save-as", NULL, on_save_as);
    gtk_widget_class_install_action(widget_class, "drive.eject", NULL, on_eject);
    gtk_widget_class_install_property_action(widget_class, "drive.protect", "write-protected");

    g_type_ensure(RB_TYPE_DEVICE_BUTTON);
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/media/romplus/drive-view.ui");
    gtk_widget_class_bind_template_child(widget_class, RbDriveView, button);
    gtk_widget_class_bind_template_child(widget_class, RbDriveView, menu);
    gtk_widget_class_bind_template_child(widget_class, RbDriveView, boot_section);
}

static void rb_drive_view_init(RbDriveView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
