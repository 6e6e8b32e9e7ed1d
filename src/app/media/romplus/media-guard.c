#include "app/media/romplus/media-guard.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/dialogs.h"
#include "app/emulator/emulator.h"
#include "app/media/romplus/saving.h"
#include "app/media/romplus/slots.h"
#include "app/settings.h"
#include "bench/romplus/media/drives.h"
#include "bench/time-travel.h"

#define RESCUED_KEY "rescued-media"

typedef struct {
    RbWindow *window;
    Apple2CardKind slots[APPLE2_SLOTS]; /* As the user was last told. */
} Guard;

static RbBench *get_bench(RbWindow *window)
{
    return rb_runner_get_bench(rb_emulator_get_runner(window));
}

/* What the machine has made is all there only in the present. */
static RbBench *return_to_present(RbWindow *window)
{
    RbBench *bench = get_bench(window);

    if (rb_bench_is_in_past(bench))
        rb_bench_seek(bench, rb_bench_get_history_end(bench));
    return bench;
}

static void close_again(gpointer window)
{
    gtk_window_close(window);
}

static gboolean on_close_request(RbWindow *window)
{
    RbBench *bench = return_to_present(window);

    rb_bench_save_disks(bench, NULL);
    for (RbMedium medium = 0; medium < RB_MEDIA_COUNT; medium++) {
        if (rb_bench_is_unsaved(bench, medium)) {
            /* Or there might be more to ask about after each answer. */
            rb_runner_set_paused(rb_emulator_get_runner(window), TRUE);
            rb_release_media(GTK_WINDOW(window), bench, RB_ALL_MEDIA, close_again, window, NULL);
            return GDK_EVENT_STOP;
        }
    }
    return GDK_EVENT_PROPAGATE;
}

static void rescue(RbWindow *window)
{
    RbBench *bench = return_to_present(window);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    rb_bench_save_disks(bench, NULL);
    for (RbMedium medium = 0; medium < RB_MEDIA_COUNT; medium++) {
        if (!rb_bench_is_unsaved(bench, medium))
            continue;

        g_autoptr(GError) error = NULL;
        g_autofree char *path = rb_bench_rescue_medium(bench, medium, &error);
        g_autofree char *name = path ? g_filename_display_name(path) : NULL;

        if (name)
            g_strv_builder_add(builder, name);
        else
            g_printerr("%s\n", error->message);
    }

    g_auto(GStrv) names = g_strv_builder_end(builder);

    if (names[0])
        g_settings_set_strv(rb_settings_get(), RESCUED_KEY, (const char *const *)names);
}

static void tell_of_rescue(GtkWindow *window)
{
    g_auto(GStrv) names = g_settings_get_strv(rb_settings_get(), RESCUED_KEY);

    if (!names[0])
        return;

    g_autofree char *list = g_strjoinv("\n", names);
    /* Translators: %s is a list of files. */
    g_autofree char *body = g_strdup_printf(
        _("ROM Bench was ended before everything that the Apple had written was saved. You will "
          "find it here:\n\n%s"),
        list);

    rb_show_error(window, _("Unsaved Work Was Kept"), body);
    g_settings_reset(rb_settings_get(), RESCUED_KEY);
}

static void on_moved(RbBench *bench, Guard *guard)
{
    const Apple2 *machine = rb_bench_get_apple2(bench);
    g_autofree char *news = rb_slots_describe_moves(guard->slots, machine);

    memcpy(guard->slots, machine->slots, sizeof guard->slots);
    if (news && gtk_widget_get_mapped(GTK_WIDGET(guard->window)))
        rb_window_toast(guard->window, news);
}

static void on_unrealize(RbWindow *window, Guard *guard)
{
    g_signal_handlers_disconnect_by_data(get_bench(window), guard);
    rescue(window);
}

void rb_apple2_guard_media(RbWindow *window)
{
    Guard *guard = g_new(Guard, 1);

    guard->window = window;
    memcpy(guard->slots, rb_bench_get_apple2(get_bench(window))->slots, sizeof guard->slots);
    g_object_set_data_full(G_OBJECT(window), "rb-media-guard", guard, g_free);
    g_signal_connect(get_bench(window), "moved", G_CALLBACK(on_moved), guard);
    g_signal_connect_after(window, "show", G_CALLBACK(tell_of_rescue), NULL);
    g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
    g_signal_connect(window, "unrealize", G_CALLBACK(on_unrealize), guard);
}
