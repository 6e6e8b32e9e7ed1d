#include "app/emulator/romplus/part.h"

#include <epoxy/gl.h>
#include <glib/gi18n.h>

#include "app/board/romplus/from-basic.h"
#include "app/emulator/preferences.h"
#include "app/emulator/romplus/game-input.h"
#include "app/emulator/romplus/keys.h"
#include "app/media/romplus/media-bar.h"
#include "app/media/romplus/media-guard.h"
#include "app/media/romplus/saving.h"
#include "app/settings.h"
#include "bench/controls.h"
#include "bench/romplus/apple2.h"
#include "bench/romplus/control-rom.h"
#include "rom/romplus/table.h"

enum {
    BURST_BIT = 0x8000 /* Added to each cell of a line that has colour; see decode.frag. */
};

static const char game_input_key[] = "game-input";

static void load_frame(unsigned program, const void *data, const RbMonitor *monitor)
{
    const Apple2Frame *frame = data;
    const RbPixel phosphor = monitor->phosphor;
    uint16_t cells[APPLE2_LINES][APPLE2_COLUMNS];

    for (int line = 0; line < APPLE2_LINES; line++) {
        const uint16_t burst = monitor->colour && frame->colour[line] ? BURST_BIT : 0;

        for (int column = 0; column < APPLE2_COLUMNS; column++)
            cells[line][column] = frame->cells[line][column] | burst;
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16UI, APPLE2_COLUMNS, APPLE2_LINES, 0, GL_RED_INTEGER,
                 GL_UNSIGNED_SHORT, cells);
    glUniform3f(glGetUniformLocation(program, "phosphor"), phosphor.red / 255.0F,
                phosphor.green / 255.0F, phosphor.blue / 255.0F);
}

static GBytes *read_control_rom(const RbBoard *board, const char *path, char **description,
                                GError **error)
{
    return rb_control_rom_read(path, error);
}

/* The chips, or the reason why there are none, appear in the main window. */
static void on_make_rom(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gtk_window_present(window);
    g_action_group_activate_action(window, "from-basic-machine", NULL);
}

static void on_hold_shift(GSimpleAction *action, GVariant *held, gpointer window)
{
    RbGameInput *input = g_object_get_data(window, game_input_key);

    g_simple_action_set_state(action, held);
    if (input)
        rb_game_input_hold_shift(input, g_variant_get_boolean(held));
}

static void on_keypad_unmap(GActionGroup *window)
{
    g_action_group_change_action_state(window, "hold-shift", g_variant_new_boolean(FALSE));
}

static void apply_lower_case(RbEmulatorWindow *window)
{
    RbBench *bench = rb_emulator_window_get_bench(window);

    rb_bench_set_lower_case(bench, g_settings_get_boolean(rb_settings_get(), "lower-case"));
    rb_bench_redraw(bench);
    rb_display_update(rb_emulator_window_get_display(window));
}

static void drop_game_input(GObject *window)
{
    g_object_set_data(window, game_input_key, NULL);
}

static void attach(RbEmulatorWindow *window, RbWindow *main_window)
{
    static const GActionEntry make_rom = {"make-rom", on_make_rom};
    static const GActionEntry hold_shift = {"hold-shift", .state = "false",
                                            .change_state = on_hold_shift};
    RbGameInput *input = rb_game_input_new(rb_emulator_window_get_display(window),
                                           rb_emulator_window_get_runner(window));

    g_object_set_data_full(G_OBJECT(window), game_input_key, input, g_object_unref);
    g_action_map_add_action_entries(G_ACTION_MAP(window), &make_rom, 1, main_window);
    g_action_map_add_action_entries(G_ACTION_MAP(window), &hold_shift, 1, window);
    g_signal_connect(window, "unrealize", G_CALLBACK(drop_game_input), NULL);
    g_signal_connect_swapped(rb_emulator_window_get_keypad(window), "unmap",
                             G_CALLBACK(on_keypad_unmap), window);
    /* The window disconnects itself from the settings. */
    g_signal_connect_swapped(rb_settings_get(), "changed::lower-case", G_CALLBACK(apply_lower_case),
                             window);
    apply_lower_case(window);
    rb_media_bar_attach(window);
    rb_from_basic_set_bench(main_window, rb_emulator_window_get_bench(window));
}

static void add_preferences(GtkBuilder *builder)
{
    adw_preferences_group_add(
        ADW_PREFERENCES_GROUP(gtk_builder_get_object(builder, "screen_group")),
        GTK_WIDGET(gtk_builder_get_object(builder, "lower_case_row")));
    rb_preferences_bind_switch(builder, "lower-case");
    rb_preferences_bind_switch(builder, "shift-button");
    rb_preferences_bind_choice(builder, "paddles");
}

static gboolean can_start(const RbChip *chip)
{
    return rb_table_length_is_valid(chip->bytes);
}

static char *make_hint(RbProject *project, int socket)
{
    return g_strdup_printf(
        _("To wake the card, type PR#%d and press Return. Then press Ctrl+Shift+N and type %dA to "
          "call entry A of socket %d."),
        rb_project_get_slot(project), socket, socket);
}

static void release_media(GtkWindow *parent, RbBench *bench, gboolean all,
                          void (*next)(gpointer data), gpointer data, GDestroyNotify free_data)
{
    rb_release_media(parent, bench, all ? RB_ALL_MEDIA : RB_BOTH_DISKS, next, data, free_data);
}

static const RbGlDecoder decoder = {"romplus/decode.frag", load_frame};

static const RbUserRom roms[] = {
    RB_USER_SYSTEM_ROM("system-rom", N_("System ROM")),
    {"control-rom", N_("Control ROM"), FALSE, read_control_rom, rb_bench_set_control_rom},
    {NULL},
};

const RbEmulatorPart rb_apple2_emulator = {
    .monitor_key = "monitor",
    .hint_key = "show-hint",
    .has_colour = TRUE,
    .decoder = &decoder,
    .roms = roms,
    .attach = attach,
    .add_preferences = add_preferences,
    .find_key = rb_apple2_find_key,
    .can_start = can_start,
    .make_hint = make_hint,
    .guard = rb_apple2_guard_media,
    .release_media = release_media,
};
