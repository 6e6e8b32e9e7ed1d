#include "app/emulator/cbm8296/part.h"

#include <glib/gi18n.h>

#include "app/debugger/cbm8296/map-view.h"
#include "app/emulator/preferences.h"
#include "app/media/cbm8296/programs.h"
#include "app/settings.h"
#include "bench/cbm8296/cbm8296.h"
#include "bench/controls.h"

#define SHIFT_KEY "cbm8296-shift-letters"

enum {
    SHIFTED = 0x80,
    ASCII_END = 0x7F,
};

static const RbHostKey named_keys[] = {
    {GDK_KEY_Return, GDK_KEY_KP_Enter, CBM8296_KEY_RETURN},
    {GDK_KEY_Escape, GDK_KEY_Break, CBM8296_KEY_STOP},
    {GDK_KEY_BackSpace, 0, CBM8296_KEY_DELETE},
    {GDK_KEY_Delete, GDK_KEY_KP_Delete, CBM8296_KEY_DELETE},
    {GDK_KEY_Insert, GDK_KEY_KP_Insert, CBM8296_KEY_INSERT},
    {GDK_KEY_Home, GDK_KEY_KP_Home, CBM8296_KEY_HOME},
    {GDK_KEY_Left, GDK_KEY_KP_Left, CBM8296_KEY_LEFT},
    {GDK_KEY_Right, GDK_KEY_KP_Right, CBM8296_KEY_RIGHT},
    {GDK_KEY_Up, GDK_KEY_KP_Up, CBM8296_KEY_UP},
    {GDK_KEY_Down, GDK_KEY_KP_Down, CBM8296_KEY_DOWN},
    {0},
};

static const RbHostKey shifted_keys[] = {
    {GDK_KEY_Return, GDK_KEY_KP_Enter, CBM8296_KEY_RETURN | SHIFTED},
    {GDK_KEY_Escape, GDK_KEY_Break, CBM8296_KEY_RUN},
    {GDK_KEY_Delete, GDK_KEY_KP_Delete, CBM8296_KEY_INSERT},
    {GDK_KEY_Home, GDK_KEY_KP_Home, CBM8296_KEY_CLEAR},
    {0},
};

static int find_special_key(guint keyval, gboolean shift)
{
    const int shifted = shift ? rb_host_key_find(shifted_keys, keyval) : RB_NO_KEY;

    if (shift && (keyval == GDK_KEY_Insert || keyval == GDK_KEY_KP_Insert)) /* That pastes. */
        return RB_NO_KEY;
    return shifted != RB_NO_KEY ? shifted : rb_host_key_find(named_keys, keyval);
}

/* BASIC takes only unshifted letters, so Shift leaves a letter alone unless the user has asked. */
static int find_key(guint keyval, gunichar character, GdkModifierType state)
{
    const gboolean shift = (state & GDK_SHIFT_MASK) != 0, control = (state & GDK_CONTROL_MASK) != 0;
    const char capital = character < ASCII_END ? g_ascii_toupper((char)character) : '\0';

    if (g_ascii_isalpha(capital)) {
        const gboolean shifted =
            control ? !shift : shift && g_settings_get_boolean(rb_settings_get(), SHIFT_KEY);

        return shifted ? capital | SHIFTED : RB_NO_KEY;
    }
    if (!control)
        return find_special_key(keyval, shift);
    if (capital == '9')
        return CBM8296_KEY_REVERSE;
    if (capital == '0')
        return CBM8296_KEY_REVERSE_OFF;
    return capital == '[' ? CBM8296_KEY_ESCAPE : RB_NO_KEY;
}

static void hold_key(RbBench *bench, int key, gboolean held)
{
    rb_bench_hold_key(bench, held ? (uint8_t)key : 0);
}

static void attach(RbEmulatorWindow *window, RbWindow *main_window)
{
    rb_emulator_window_add_indicator(window,
                                     rb_map_strip_new(rb_emulator_window_get_runner(window)));
    rb_programs_attach(window);
}

static void add_preferences(GtkBuilder *builder)
{
    rb_preferences_bind_switch(builder, SHIFT_KEY);
}

static gboolean can_start(const RbChip *chip)
{
    return chip->bytes[0] != 0xFF;
}

static char *make_hint(RbProject *project, int socket)
{
    const RbSocketInfo *info = rb_board_get_socket(rb_project_get_board(project), socket);

    return g_strdup_printf(
        _("To start the chip in %s, type SYS %u and press Return. Esc is the RUN/STOP key."),
        info->marking, info->start);
}

static const RbUserRom roms[] = {
    RB_USER_SYSTEM_ROM("cbm8296-system-rom", N_("Commodore’s ROMs")),
    {NULL},
};

const RbEmulatorPart rb_cbm8296_emulator = {
    .monitor_key = "cbm8296-monitor",
    .hint_key = "cbm8296-show-hint",
    .roms = roms,
    .attach = attach,
    .add_preferences = add_preferences,
    .find_key = find_key,
    .most_held_keys = 1,
    .hold_key = hold_key,
    .can_start = can_start,
    .make_hint = make_hint,
};
