/* What a board adds to the emulator window. Each board's folder fills in one of these. */
#pragma once

#include "app/emulator/emulator-window.h"
#include "app/emulator/gl-painter.h"
#include "app/emulator/host-keys.h"
#include "app/emulator/user-roms.h"
#include "app/window.h"

#define RB_EMULATOR_RESOURCE(name) "/io/github/rombench/RomBench/emulator/" name

enum {
    RB_MOST_HELD_KEYS = 16,
    /* Added to a number of the part's own, for what is held but types nothing, as Shift is. The
     * window sees the host's key too, unless it is RB_EXCLUSIVE as well. */
    RB_HELD_ONLY = 0x100,
    RB_EXCLUSIVE = 0x200,
};

typedef struct {
    const char *monitor_key, *hint_key; /* In the settings */
    gboolean has_colour;
    const RbGlDecoder *decoder; /* NULL leaves the painting of dots to the bench. */
    const RbUserRom *roms;      /* It ends with an empty entry. */

    /* Adds its bars, actions and menu items. */
    void (*attach)(RbEmulatorWindow *window, RbWindow *main_window);
    /* `builder` holds ui/emulator/preferences.ui and the board's own. */
    void (*add_preferences)(GtkBuilder *builder);

    /* The key for one that is more than its character, or RB_NO_KEY. The character may be 0. */
    int (*find_key)(guint keyval, gunichar character, GdkModifierType state);
    /* How many keys the machine can tell are still down. One more lets go of the oldest. With 0,
     * `hold_key` may be NULL. */
    unsigned most_held_keys;
    void (*hold_key)(RbBench *bench, int key, gboolean held);

    /* Whether the chip has something to start, and a sentence on how to start it by hand. */
    gboolean (*can_start)(const RbChip *chip);
    char *(*make_hint)(RbProject *project, int socket);

    /* As in media/media-guard.h; NULL where the machine writes nothing that could be lost. A state
     * replaces only some of that. */
    void (*guard)(RbWindow *main_window);
    void (*release_media)(GtkWindow *parent, RbBench *bench, gboolean all,
                          void (*next)(gpointer data), gpointer data, GDestroyNotify free_data);
} RbEmulatorPart;

const RbEmulatorPart *rb_emulator_part_get(const RbBoard *board);

/* Adds a file of the board's folder in ui/emulator. In window.ui, `keypad` is the rows of on-screen
 * keys, and any `menu` goes after the screenshot. preferences.ui has an `input_page`. */
void rb_emulator_part_add_file(const RbBoard *board, const char *name, GtkBuilder *builder);
