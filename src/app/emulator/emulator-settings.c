#include <glib/gi18n.h>

#include "app/emulator/emulator-window-private.h"
#include "app/settings.h"

static void install_rom(RbEmulatorWindow *self, const RbUserRom *rom)
{
    g_autoptr(GError) error = NULL;

    if (rb_user_rom_install(rom, rb_runner_get_bench(self->runner), &error))
        return;

    /* Translators: %s says why the user's own ROM could not be read. */
    g_autofree char *text = g_strdup_printf(_("The built-in ROM is in use. %s"), error->message);

    rb_emulator_window_show_rom_notice(self, text);
}

static void on_setting_changed(RbEmulatorWindow *self, const char *key)
{
    for (const RbUserRom *rom = self->part->roms; rom->key; rom++) {
        if (!g_str_equal(key, rom->key))
            continue;
        /* Whatever the notice said, it was about the machine that is now switched off. */
        gtk_widget_set_visible(self->notice, FALSE);
        install_rom(self, rom);
        if (gtk_widget_get_visible(GTK_WIDGET(self)))
            rb_runner_set_paused(self->runner, FALSE);
    }
}

void rb_emulator_window_init_settings(RbEmulatorWindow *self)
{
    g_signal_connect_swapped(rb_settings_get(), "changed", G_CALLBACK(on_setting_changed), self);
    for (const RbUserRom *rom = self->part->roms; rom->key; rom++)
        install_rom(self, rom);
    rb_bench_redraw(rb_runner_get_bench(self->runner));
    rb_display_update(self->display);
}
