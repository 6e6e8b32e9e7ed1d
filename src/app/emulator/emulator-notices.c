#include <glib/gi18n.h>

#include "app/emulator/emulator-window-private.h"
#include "app/emulator/preferences.h"
#include "app/settings.h"

/* `button` may be NULL, and then `action` is not used. */
static void show_notice(RbEmulatorWindow *self, const char *text, const char *button,
                        const char *action)
{
    self->notice_is_stop = FALSE;
    gtk_label_set_text(self->notice_label, text);
    gtk_widget_set_visible(GTK_WIDGET(self->notice_button), button != NULL);
    if (button) {
        gtk_button_set_label(self->notice_button, button);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(self->notice_button), action);
    }
    gtk_widget_set_visible(self->notice, TRUE);
}

static void hide_notice(RbEmulatorWindow *self)
{
    if (gtk_widget_get_focus_child(self->notice))
        rb_emulator_window_focus_screen(self);
    gtk_widget_set_visible(self->notice, FALSE);
}

void rb_emulator_window_show_rom_notice(RbEmulatorWindow *self, const char *text)
{
    show_notice(self, text, _("_Preferences"), "win.choose-roms");
}

static void on_stopped(RbEmulatorWindow *self, int stop)
{
    const char *message = rb_bench_get_stop_message(rb_runner_get_bench(self->runner));

    /* The debugger explains the other stops. */
    if (stop != RB_STOP_STRAY_JUMP)
        return;
    rb_emulator_window_show_rom_notice(self, message);
    self->notice_is_stop = TRUE;
}

static void on_paused_changed(RbEmulatorWindow *self)
{
    if (self->notice_is_stop && !rb_runner_get_paused(self->runner))
        hide_notice(self);
}

static void on_launch_failed(RbEmulatorWindow *self, const char *message)
{
    show_notice(self, message, NULL, NULL);
}

/* The first socket with something to start, or 0. */
static int find_socket_to_try(RbEmulatorWindow *self)
{
    for (int socket = 1; socket <= self->board->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(rb_runner_get_project(self->runner), socket);

        if (chip && self->part->can_start(chip))
            return socket;
    }
    return 0;
}

void rb_emulator_window_offer_hint(RbEmulatorWindow *self)
{
    const int socket = find_socket_to_try(self);

    if (!g_settings_get_boolean(rb_settings_get(), self->part->hint_key) || socket == 0 ||
        gtk_widget_get_visible(self->notice))
        return;

    g_autofree char *hint = self->part->make_hint(rb_runner_get_project(self->runner), socket);

    show_notice(self, hint, _("_Type It for Me"), "win.follow-hint");
    g_settings_set_boolean(rb_settings_get(), self->part->hint_key, FALSE);
}

static void on_follow_hint(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    RbEmulatorWindow *self = data;

    hide_notice(self);
    rb_runner_start_entry(self->runner, MAX(1, find_socket_to_try(self)), 0, NULL);
}

static void on_choose_roms(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    rb_preferences_show(window, RB_EMULATOR_WINDOW(window)->board, "machine");
}

static void on_close_notice(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    hide_notice(window);
}

void rb_emulator_window_init_notices(RbEmulatorWindow *self)
{
    static const GActionEntry actions[] = {
        {"follow-hint", on_follow_hint},
        {"choose-roms", on_choose_roms},
        {"close-notice", on_close_notice},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(self->runner, "stopped", G_CALLBACK(on_stopped), self);
    g_signal_connect_swapped(self->runner, "notify::paused", G_CALLBACK(on_paused_changed), self);
    g_signal_connect_swapped(self->runner, "launch-failed", G_CALLBACK(on_launch_failed), self);
}
