#include <glib/gi18n.h>

#include "app/emulator/emulator-window-private.h"
#include "app/emulator/user-roms.h"
#include "app/settings.h"
#include "bench/controls.h"
#include "bench/screen.h"

static const RbUserRom *const roms[] = {&rb_user_system_rom, &rb_user_control_rom};

static void install_rom(RbEmulatorWindow *self, const RbUserRom *rom)
{
    g_autoptr(GError) error = NULL;

    if (rb_user_rom_install(rom, rb_runner_get_bench(self->runner), &error))
        return;

    /* Translators: %s says why the user's own ROM could not be read. */
    g_autofree char *text = g_strdup_printf(_("The built-in ROM is in use. %s"), error->message);

    rb_emulator_window_show_rom_notice(self, text);
}

static void apply_lower_case(RbEmulatorWindow *self)
{
    RbBench *bench = rb_runner_get_bench(self->runner);

    rb_bench_set_lower_case(bench, g_settings_get_boolean(rb_settings_get(), "lower-case"));
    rb_bench_redraw(bench);
    rb_display_update(self->display);
}

static void on_setting_changed(RbEmulatorWindow *self, const char *key)
{
    for (size_t i = 0; i < G_N_ELEMENTS(roms); i++) {
        if (!g_str_equal(key, roms[i]->key))
            continue;
        /* Whatever the notice said, it was about the machine that is now switched off. */
        gtk_widget_set_visible(self->notice, FALSE);
        install_rom(self, roms[i]);
        if (gtk_widget_get_visible(GTK_WIDGET(self)))
            rb_runner_set_paused(self->runner, FALSE);
    }
}

void rb_emulator_window_init_settings(RbEmulatorWindow *self)
{
    g_signal_connect_swapped(rb_settings_get(), "changed", G_CALLBACK(on_setting_changed), self);
    g_signal_connect_swapped(rb_settings_get(), "changed::lower-case", G_CALLBACK(apply_lower_case),
                             self);
    for (size_t i = 0; i < G_N_ELEMENTS(roms); i++)
        install_rom(self, roms[i]);
    apply_lower_case(self);
}
