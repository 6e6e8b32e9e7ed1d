/* Typing on the Apple II, whose keyboard holds one key. A key is 7-bit ASCII. */
#include "bench/romplus/private.h"

enum {
    KEY_MASK = 0x7F,
    CONTROL_C = 0x03,
};

static int find_key(gunichar character)
{
    return character <= KEY_MASK ? g_ascii_toupper((char)character) : -1;
}

static int check_code(uint8_t code)
{
    return code & KEY_MASK;
}

static size_t offer(RbBench *bench, const RbQueuedKey *keys, size_t count)
{
    Apple2Keyboard keyboard = apple_of(bench)->keyboard;
    const uint64_t now = *bench->cycles;
    const gboolean taken = !(keyboard.latch & APPLE2_KEY_STROBE);
    const gboolean overdue = rb_bench_is_key_overdue(bench, keyboard.changed_at);
    size_t next = 0;

    if (keys[0].by_hand) {
        if (!taken && !overdue)
            return 0;
        /* A program that never clears the strobe wants the latest key, not a backlog. */
        while (!taken && next + 1 < count && keys[next + 1].by_hand)
            next++;
    } else if (!taken || !(overdue || apple2_keyboard_is_awaited(&keyboard, now))) {
        return 0;
    }

    apple2_keyboard_press(&keyboard, keys[next].code & KEY_MASK, now);
    rb_bench_write(bench, &apple_of(bench)->keyboard, &keyboard, sizeof keyboard);
    return next + 1;
}

static gboolean is_awaited(const void *data)
{
    const Apple2 *machine = data;

    return apple2_keyboard_is_awaited(&machine->keyboard, machine->cpu.cycles);
}

static void end_wait(void *machine)
{
    ((Apple2 *)machine)->keyboard.polls = 0;
}

const RbComputerKeyboard rb_apple2_keyboard = {
    .find_key = find_key,
    .check_code = check_code,
    .break_key = CONTROL_C,
    .offer = offer,
    .is_awaited = is_awaited,
    .end_wait = end_wait,
};
