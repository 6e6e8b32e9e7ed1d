#include "app/media/romplus/media-bar.h"

#include <glib/gi18n.h>

#include "app/media/romplus/device-button.h"
#include "app/media/romplus/drive-view.h"
#include "app/media/romplus/opening.h"
#include "app/media/romplus/printout-window.h"
#include "app/media/romplus/saving.h"
#include "app/media/romplus/slots.h"
#include "bench/romplus/media/drives.h"
#include "bench/romplus/media/tape.h"

struct _RbMediaBar {
    AdwBin parent;

    RbEmulatorWindow *window;
    RbRunner *runner;
    RbBench *bench;
    GtkWindow *printout_window; /* Weak */
    unsigned failed_drive;

    GtkWidget *failure;
    GtkLabel *failure_label;
    RbDriveView *drive_1;
    RbDriveView *drive_2;
    RbDeviceButton *cassette;
    GtkWidget *printer_light;
    GtkGrid *slot_grid;
    GMenuModel *cassette_menu;
    GMenuModel *window_menu;
};

G_DEFINE_FINAL_TYPE(RbMediaBar, rb_media_bar, ADW_TYPE_BIN)

static void update_failure(RbMediaBar *self)
{
    const GError *error = NULL;

    for (unsigned drive = 0; drive < APPLE2_DRIVES && !error; drive++) {
        error = rb_bench_get_drive(self->bench, drive).error;
        self->failed_drive = drive;
    }
    if (error) {
        /* Translators: %s is a sentence about a file that could not be written. */
        g_autofree char *text =
            g_strdup_printf(_("%s. The disk in drive %u still has the changes."), error->message,
                            self->failed_drive + 1);

        if (!g_str_equal(text, gtk_label_get_text(self->failure_label)))
            gtk_label_set_text(self->failure_label, text);
    }
    gtk_widget_set_visible(self->failure, error != NULL);
}

static char *describe_cassette(RbMediaBar *self, const RbTapeStatus *tape)
{
    const gboolean unsaved = rb_bench_is_unsaved(self->bench, RB_MEDIUM_RECORDING);

    if (tape->recording)
        return g_strdup(_("Recording"));
    if (tape->playing) /* xgettext:no-c-format */
        return g_strdup_printf(_("Playing, %d%%"), (int)(tape->played * 100));
    if (unsaved)
        return g_strdup(_("Recording not saved"));
    if (!tape->path)
        return g_strdup(_("Empty"));
    /* xgettext:no-c-format */
    return g_strdup_printf(_("Stopped at %d%%"), (int)(tape->played * 100));
}

static void update_cassette(RbMediaBar *self)
{
    const RbTapeStatus tape = rb_bench_get_tape(self->bench);
    g_autofree char *name = tape.path ? g_filename_display_basename(tape.path) : NULL;
    g_autofree char *title = name ? g_strdup_printf(_("Cassette: %s"), name) : NULL;
    g_autofree char *status = describe_cassette(self, &tape);
    GtkWidget *widget = GTK_WIDGET(self);

    rb_device_button_show(self->cassette, title ? title : _("Cassette"), status,
                          tape.playing || tape.recording);
    gtk_widget_action_set_enabled(widget, "cassette.rewind", tape.path != NULL);
    gtk_widget_action_set_enabled(widget, "cassette.eject", tape.path != NULL);
    gtk_widget_action_set_enabled(widget, "cassette.save", tape.recorded);
    gtk_widget_action_set_enabled(widget, "cassette.erase", tape.recorded);
}

static void update(RbMediaBar *self)
{
    update_failure(self);
    update_cassette(self);
    gtk_widget_set_visible(self->printer_light,
                           rb_bench_is_unsaved(self->bench, RB_MEDIUM_PRINTOUT));
}

static void on_save_elsewhere(RbMediaBar *self)
{
    rb_emulator_window_focus_screen(self->window);
    rb_save_medium_as(GTK_WINDOW(self->window), self->bench, self->failed_drive);
}

static void on_slots_shown(RbMediaBar *self)
{
    rb_slots_fill_grid(self->slot_grid, rb_bench_get_apple2(self->bench));
}

static void on_slots_closed(RbMediaBar *self)
{
    rb_emulator_window_focus_screen(self->window);
}

static void on_insert_tape(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_choose_tape(RB_MEDIA_BAR(widget)->window);
}

static void on_rewind(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_bench_rewind_tape(RB_MEDIA_BAR(widget)->bench);
}

static void on_eject_tape(GtkWidget *widget, const char *action, GVariant *parameter)
{
    rb_bench_eject_tape(RB_MEDIA_BAR(widget)->bench);
}

static void on_save_recording(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const RbMediaBar *self = RB_MEDIA_BAR(widget);

    rb_save_medium_as(GTK_WINDOW(self->window), self->bench, RB_MEDIUM_RECORDING);
}

static void on_erase_recording(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const RbMediaBar *self = RB_MEDIA_BAR(widget);

    rb_remove_medium(GTK_WINDOW(self->window), self->bench, RB_MEDIUM_RECORDING);
}

static void on_insert_disk(GSimpleAction *action, GVariant *drive, gpointer data)
{
    if (g_variant_get_uint32(drive) < APPLE2_DRIVES)
        rb_choose_disk(RB_MEDIA_BAR(data)->window, g_variant_get_uint32(drive));
}

static void on_boot(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const RbMediaBar *self = data;

    rb_runner_restart(self->runner, rb_bench_boot_disk);
    rb_emulator_window_focus_screen(self->window);
}

static void on_show_printout(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbMediaBar *self = data;

    if (!self->printout_window)
        g_set_weak_pointer(&self->printout_window,
                           rb_printout_window_new(GTK_WINDOW(self->window), self->runner));
    gtk_window_present(self->printout_window);
}

/* The machine stops, perhaps for good, so its files cannot wait for the drives to. */
static void on_window_hidden(RbMediaBar *self)
{
    rb_bench_save_disks(self->bench, NULL);
    if (self->printout_window)
        gtk_window_destroy(self->printout_window);
}

static void follow(RbMediaBar *self, gpointer object, const char *signal,
                   void (*handler)(RbMediaBar *self))
{
    g_signal_connect_object(object, signal, G_CALLBACK(handler), self, G_CONNECT_SWAPPED);
}

void rb_media_bar_attach(RbEmulatorWindow *window)
{
    static const GActionEntry actions[] = {
        {"insert-disk", on_insert_disk, "u"},
        {"boot", on_boot},
        {"show-printout", on_show_printout},
    };
    RbMediaBar *self = g_object_new(RB_TYPE_MEDIA_BAR, NULL);

    self->window = window;
    self->runner = rb_emulator_window_get_runner(window);
    self->bench = rb_runner_get_bench(self->runner);
    rb_drive_view_set_drive(self->drive_1, self->runner, 0);
    rb_drive_view_set_drive(self->drive_2, self->runner, 1);
    rb_device_button_set_up(self->cassette, "media-tape-symbolic", self->cassette_menu);

    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), self);
    rb_emulator_window_add_media_items(window, self->window_menu);
    rb_emulator_window_add_indicator(window, GTK_WIDGET(self));
    rb_accept_dropped_media(adw_application_window_get_content(ADW_APPLICATION_WINDOW(window)), 0);

    follow(self, self->runner, "updated", update);
    follow(self, self->bench, "media-changed", update);
    follow(self, window, "hide", on_window_hidden);
    update(self);
}

static void rb_media_bar_dispose(GObject *object)
{
    g_clear_weak_pointer(&RB_MEDIA_BAR(object)->printout_window);
    G_OBJECT_CLASS(rb_media_bar_parent_class)->dispose(object);
}

static void rb_media_bar_class_init(RbMediaBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = rb_media_bar_dispose;
    gtk_widget_class_install_action(widget_class, "cassette.insert", NULL, on_insert_tape);
    gtk_widget_class_install_action(widget_class, "cassette.rewind", NULL, on_rewind);
    gtk_widget_class_install_action(widget_class, "cassette.eject", NULL, on_eject_tape);
    gtk_widget_class_install_action(widget_class, "cassette.save", NULL, on_save_recording);
    gtk_widget_class_install_action(widget_class, "cassette.erase", NULL, on_erase_recording);

    g_type_ensure(RB_TYPE_DEVICE_BUTTON);
    g_type_ensure(RB_TYPE_DRIVE_VIEW);
    gtk_widget_class_set_template_from_resource(
        widget_class, "/io/github/rombench/RomBench/media/romplus/media-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, failure);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, failure_label);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, drive_1);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, drive_2);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, cassette);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, printer_light);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, slot_grid);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, cassette_menu);
    gtk_widget_class_bind_template_child(widget_class, RbMediaBar, window_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_save_elsewhere);
    gtk_widget_class_bind_template_callback(widget_class, on_slots_shown);
    gtk_widget_class_bind_template_callback(widget_class, on_slots_closed);
}

static void rb_media_bar_init(RbMediaBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
