/* Typing on the CPC. Its firmware scans the keys once a frame, so each gets a scan of its own,
 * however fast they were pressed. */
#include <string.h>

#include "bench/cpc/private.h"
#include "bench/time-travel.h"

enum {
    ASCII_ESCAPE = 0x1B,
    POUND_SIGN = 0xA3,
    LAYOUT_SIZE = 3 * CPC_SWITCHES,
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

/* The lower ROM's three tables of each switch's code: alone, with Shift and with Control. They
 * begin with the cursor keys and the keypad, which are the same in every country. NULL if there are
 * none. */
static const uint8_t *find_layout(const Cpc *machine)
{
    static const uint8_t start[] = {CPC_KEY_UP,     CPC_KEY_RIGHT,  CPC_KEY_DOWN,  CPC_KEY_F0 + 9,
                                    CPC_KEY_F0 + 6, CPC_KEY_F0 + 3, CPC_KEY_ENTER, CPC_KEY_F_DOT};

    for (size_t at = 0; at + LAYOUT_SIZE <= CPC_ROM_SIZE; at++) {
        if (memcmp(&machine->lower_rom[at], start, sizeof start) == 0)
            return &machine->lower_rom[at];
    }
    return NULL;
}

/* The firmwares for other countries move the signs, and the French one some letters too. */
static CpcKey find_in_layout(const Cpc *machine, uint8_t code)
{
    const CpcKey british = cpc_key_for(code);
    const uint8_t *layout =
        g_ascii_isgraph(code) || code == CPC_KEY_POUND ? find_layout(machine) : NULL;
    const uint8_t *found = layout ? memchr(layout, code, LAYOUT_SIZE) : NULL;

    if (!found || layout[british.number + (british.shift ? CPC_SWITCHES : 0)] == code)
        return british;

    const ptrdiff_t table = (found - layout) / CPC_SWITCHES;

    return (CpcKey){true, (uint8_t)((found - layout) % CPC_SWITCHES), table == 1, table == 2};
}

static gboolean is_ready(RbBench *bench, RbQueuedKey key)
{
    const Cpc *machine = bench->machine;
    const gboolean overdue = rb_bench_is_key_overdue(bench, bench->typed_at);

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

static CpcKey take_key(RbBench *bench, const RbQueuedKey *keys, size_t count)
{
    CpcKey *pressed = &host_of(bench)->pressed[keys[0].code];
    const CpcKey key = *pressed;

    if (!keys[0].by_hand || !key.exists)
        return find_in_layout(bench->machine, keys[0].code);
    pressed->exists = false;
    for (size_t i = 1; i < count && !pressed->exists; i++)
        pressed->exists = keys[i].by_hand && keys[i].code == keys[0].code;
    return key;
}

static size_t offer(RbBench *bench, const RbQueuedKey *keys, size_t count)
{
    if (!is_ready(bench, keys[0]))
        return 0;

    const CpcKey key = take_key(bench, keys, count);
    CpcKeyboard keyboard;

    memcpy(&keyboard, &cpc_of(bench)->keyboard, sizeof keyboard);
    cpc_keyboard_type(&keyboard, key);
    if (keys[0].by_hand && key.exists && host_of(bench)->held[key.number])
        cpc_keyboard_hold(&keyboard, key.number);
    replace_keyboard(bench, &keyboard);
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

/* Shift and Control are noted now, because they may be up again before the key has its turn. */
void rb_bench_hold_cpc_key(RbBench *self, uint8_t code, gboolean held)
{
    g_return_if_fail(self->board == &rb_cpc_board);

    RbCpcHost *host = host_of(self);
    const gboolean is_character = g_ascii_isgraph(code) || code == CPC_KEY_POUND;
    CpcKey key = find_in_layout(self->machine, code);

    if (!key.exists)
        return;
    key.shift |= host->held[CPC_SWITCH_SHIFT] && !is_character;
    key.control |= host->held[CPC_SWITCH_CONTROL];
    if (held && !rb_bench_is_in_past(self))
        host->pressed[code] = key;
    rb_bench_hold_cpc_switch(self, key.number, held);
}

/* A saved state, or a moment in the past, may have keys down that nobody holds any more. */
uint64_t rb_cpc_release_stale_switches(RbBench *bench)
{
    CpcKeyboard keyboard;

    memcpy(&keyboard, &cpc_of(bench)->keyboard, sizeof keyboard);
    for (unsigned number = 0; number < CPC_SWITCHES; number++) {
        if ((keyboard.held[number / CHAR_BIT] >> number % CHAR_BIT & 1) &&
            !host_of(bench)->held[number])
            cpc_keyboard_release(&keyboard, (uint8_t)number);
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
