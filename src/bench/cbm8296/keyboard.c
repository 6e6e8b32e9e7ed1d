/* Typing on the CBM 8296. Its firmware scans the keys once a frame, so each gets a scan of its own,
 * however fast they were pressed. */
#include <string.h>

#include "bench/cbm8296/private.h"
#include "bench/time-travel.h"

enum {
    MOST_BUFFERED_KEYS = 8,
    LEFT_ARROW = 0x2190,
};

static int check_code(uint8_t code)
{
    return cbm8296_key_for(code).column ? code : -1;
}

static int find_key(gunichar character)
{
    if (character == LEFT_ARROW)
        return '_';
    return character < 0x80 ? check_code((uint8_t)g_ascii_toupper((char)character)) : -1;
}

static void replace_keyboard(RbBench *bench, const Cbm8296Keyboard *keyboard)
{
    rb_bench_write(bench, &cbm_of(bench)->keyboard, keyboard, sizeof *keyboard);
}

/* Whether a scan has yet to see the key up, and so would take a new press for the old one. */
static gboolean is_still_down(const Cbm8296Keyboard *keyboard, Cbm8296Key key)
{
    return (keyboard->closed[key.row] & key.column) ||
           (keyboard->typed.row == key.row && keyboard->typed.column == key.column);
}

static gboolean is_ready(RbBench *bench, RbQueuedKey key)
{
    const Cbm8296 *machine = bench->machine;
    const gboolean overdue = rb_bench_is_key_overdue(bench, bench->typed_at);

    if (is_still_down(&machine->keyboard, cbm8296_key_for(key.code)) && !overdue)
        return FALSE;
    if (key.by_hand)
        return overdue || (!cbm8296_keyboard_is_typing(&machine->keyboard) &&
                           machine->ram[CBM8296_KEY_COUNT] < MOST_BUFFERED_KEYS);
    /* STOP is for a program that takes no keys. */
    if (key.code == CBM8296_KEY_STOP && overdue)
        return !cbm8296_keyboard_is_typing(&machine->keyboard);
    return cbm8296_awaits_key(machine) || (overdue && cbm8296_can_type(machine));
}

static size_t offer(RbBench *bench, const RbQueuedKey *keys, size_t count)
{
    Cbm8296Keyboard keyboard;

    if (!is_ready(bench, keys[0]))
        return 0;
    memcpy(&keyboard, &cbm_of(bench)->keyboard, sizeof keyboard);
    if (keys[0].by_hand && count == 1 && keys[0].code == host_of(bench)->held_key)
        cbm8296_keyboard_hold(&keyboard, keys[0].code);
    else
        cbm8296_keyboard_type(&keyboard, keys[0].code);
    replace_keyboard(bench, &keyboard);
    return 1;
}

void rb_bench_hold_key(RbBench *self, uint8_t key)
{
    Cbm8296Keyboard keyboard;

    g_return_if_fail(self->board == &rb_cbm8296_board);
    host_of(self)->held_key = key;
    /* A change in the past would replace the future. */
    if (rb_bench_is_in_past(self))
        return;
    memcpy(&keyboard, &cbm_of(self)->keyboard, sizeof keyboard);
    cbm8296_keyboard_release_all(&keyboard);
    replace_keyboard(self, &keyboard);
}

static gboolean is_awaited(const void *machine)
{
    return cbm8296_awaits_key(machine);
}

static void end_wait(void *machine)
{
    ((Cbm8296 *)machine)->keyboard.polls = 0;
}

const RbComputerKeyboard rb_cbm8296_keyboard = {
    .find_key = find_key,
    .check_code = check_code,
    .break_key = CBM8296_KEY_STOP,
    .offer = offer,
    .is_awaited = is_awaited,
    .end_wait = end_wait,
};
