/* Typing on the CPC. Its firmware scans the keys once a frame, so each gets a scan of its own,
 * however fast they were pressed. */
#include <string.h>

#include "bench/cpc/private.h"
#include "bench/time-travel.h"

enum {
    /* How long a busy program has to take a key, or to ask for the next one. */
    PATIENCE = CPC_CYCLES_PER_SECOND / 4,
    ASCII_ESCAPE = 0x1B,
    POUND_SIGN = 0xA3,
};

static int check_code(uint8_t code)
{
    if (code == ASCII_ESCAPE)
        return CPC_KEY_ESC;
    return cpc_key_for(code).exists ? code : -1;
}

static int find_key(gunichar character)
{
    if (character == POUND_SIGN)
        return CPC_KEY_POUND;
    return character < 0x80 ? check_code((uint8_t)character) : -1;
}

static gboolean is_ready(RbBench *bench, RbQueuedKey key)
{
    const Cpc *machine = bench->machine;
    const gboolean overdue = *bench->cycles - host_of(bench)->typed_at > PATIENCE;

    if (key.by_hand)
        return overdue || !cpc_keyboard_is_typing(&machine->keyboard);
    /* Esc is for a program that takes no keys. */
    if (key.code == CPC_KEY_ESC && overdue)
        return !cpc_keyboard_is_typing(&machine->keyboard);
    return cpc_awaits_key(machine) || (overdue && cpc_can_type(machine));
}

static void replace_keyboard(RbBench *bench, const CpcKeyboard *keyboard)
{
    rb_bench_write(bench, &cpc_of(bench)->keyboard, keyboard, sizeof *keyboard);
}

static size_t offer(RbBench *bench, const RbQueuedKey *keys, size_t count)
{
    const CpcKey key = cpc_key_for(keys[0].code);
    CpcKeyboard keyboard;

    if (!is_ready(bench, keys[0]))
        return 0;
    memcpy(&keyboard, &cpc_of(bench)->keyboard, sizeof keyboard);
    cpc_keyboard_type(&keyboard, key);
    if (keys[0].by_hand && count == 1 && key.exists && host_of(bench)->held[key.number])
        cpc_keyboard_hold(&keyboard, key.number);
    replace_keyboard(bench, &keyboard);
    host_of(bench)->typed_at = *bench->cycles;
    return 1;
}

static gboolean has_no_code(uint8_t number)
{
    return number == CPC_SWITCH_SHIFT || number == CPC_SWITCH_CONTROL ||
           (number >= CPC_SWITCH_JOYSTICK_UP && number <= CPC_SWITCH_JOYSTICK_SECOND_FIRE);
}

void rb_bench_hold_cpc_switch(RbBench *self, uint8_t number, gboolean held)
{
    CpcKeyboard keyboard;

    g_return_if_fail(self->board == &rb_cpc_board && number < CPC_SWITCHES);
    host_of(self)->held[number] = held;
    /* A change in the past would replace the future. */
    if (rb_bench_is_in_past(self))
        return;
    memcpy(&keyboard, &cpc_of(self)->keyboard, sizeof keyboard);
    if (!held)
        cpc_keyboard_release(&keyboard, number);
    else if (has_no_code(number))
        cpc_keyboard_hold(&keyboard, number);
    replace_keyboard(self, &keyboard);
}

/* A saved state, or a moment in the past, may have keys down that nobody holds any more. */
uint64_t rb_cpc_release_stale_switches(RbBench *bench)
{
    CpcKeyboard keyboard;

    memcpy(&keyboard, &cpc_of(bench)->keyboard, sizeof keyboard);
    for (uint8_t number = 0; number < CPC_SWITCHES; number++) {
        if ((keyboard.held[number / CHAR_BIT] >> number % CHAR_BIT & 1) &&
            !host_of(bench)->held[number])
            cpc_keyboard_release(&keyboard, number);
    }
    replace_keyboard(bench, &keyboard);
    return UINT64_MAX;
}

static gboolean is_awaited(const void *machine)
{
    return cpc_awaits_key(machine);
}

static void end_wait(void *machine)
{
    ((Cpc *)machine)->key_watch.polls = 0;
}

const RbComputerKeyboard rb_cpc_keyboard = {
    .find_key = find_key,
    .check_code = check_code,
    .break_key = CPC_KEY_ESC,
    .offer = offer,
    .is_awaited = is_awaited,
    .end_wait = end_wait,
};
