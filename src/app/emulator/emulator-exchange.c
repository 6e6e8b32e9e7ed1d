#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/emulator/emulator-window-private.h"
#include "app/emulator/monitor.h"
#include "bench/screen.h"
#include "bench/typing.h"

static void on_copy(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbEmulatorWindow *self = data;
    g_autofree char *text = rb_bench_get_visible_text(rb_runner_get_bench(self->runner));

    if (*text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(data), text);
    rb_emulator_window_toast(self,
                             *text ? _("Copied the screen’s text") : _("The screen shows no text"));
}

static void type_pasted_text(RbEmulatorWindow *self, const char *text)
{
    g_autoptr(GByteArray) keys = g_byte_array_new();
    const size_t left_out = rb_keys_append_text(keys, self->board, text);

    rb_runner_set_paused(self->runner, FALSE);
    rb_bench_queue_keys(rb_runner_get_bench(self->runner), keys->data, keys->len);
    if (left_out > 0) {
        g_autofree char *message =
            g_strdup_printf(ngettext("Left out %zu character that the %s does not have",
                                     "Left out %zu characters that the %s does not have", left_out),
                            left_out, self->board->computer);

        rb_emulator_window_toast(self, message);
    }
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(RbEmulatorWindow) self = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    if (text)
        type_pasted_text(self, text);
    else
        rb_emulator_window_toast(self, _("The clipboard holds no text"));
}

static void on_paste(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(window), NULL, on_clipboard_read,
                                  g_object_ref(window));
}

static void save_screenshot(const char *path, gpointer data)
{
    RbEmulatorWindow *self = data;
    RbMonitor monitor = rb_monitor_from_settings(self->board);
    g_autoptr(GError) error = NULL;

    monitor.scanlines = FALSE;
    if (rb_bench_save_screenshot(self->photographed, &monitor, path, &error))
        rb_emulator_window_toast(self, _("Saved the screenshot"));
    else
        rb_show_error(GTK_WINDOW(self), _("Could Not Save the Screenshot"), error->message);
}

static void on_screenshot(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbEmulatorWindow *self = data;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *time = g_date_time_format(now, "%Y-%m-%d %H-%M-%S");
    g_autofree char *name = g_strdup_printf("%s %s.png", self->board->computer, time);
    const RbFileRequest request = {
        .action = GTK_FILE_CHOOSER_ACTION_SAVE,
        .title = _("Save Screenshot"),
        .name = name,
        .filter_name = _("PNG Images"),
        .suffix = "png",
    };

    if (!self->photographed)
        self->photographed = rb_bench_new(self->board);
    rb_bench_replace_machine(self->photographed,
                             rb_bench_get_machine(rb_runner_get_bench(self->runner)));
    rb_choose_file(GTK_WINDOW(self), &request, save_screenshot, self);
}

void rb_emulator_window_init_exchange(RbEmulatorWindow *self)
{
    static const GActionEntry actions[] = {
        {"copy", on_copy},
        {"paste", on_paste},
        {"screenshot", on_screenshot},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
}
