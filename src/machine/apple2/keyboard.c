#include "machine/apple2/keyboard.h"

/* A waiting loop looks every few instructions. BASIC's check for Ctrl-C, and the Monitor's for
 * Ctrl-S, come further apart. */
enum {
    LONGEST_WAITING_LOOP = 72,
    POLLS_THAT_MEAN_WAITING = 32,
};

void apple2_keyboard_press(Apple2Keyboard *keyboard, uint8_t key, uint64_t cycle)
{
    keyboard->latch = key | APPLE2_KEY_STROBE;
    keyboard->changed_at = cycle;
    keyboard->polls = 0;
}

void apple2_keyboard_poll(Apple2Keyboard *keyboard, uint64_t cycle)
{
    if (keyboard->latch & APPLE2_KEY_STROBE || cycle - keyboard->polled_at > LONGEST_WAITING_LOOP)
        keyboard->polls = 0;
    else if (keyboard->polls < POLLS_THAT_MEAN_WAITING)
        keyboard->polls++;
    keyboard->polled_at = cycle;
}

void apple2_keyboard_take(Apple2Keyboard *keyboard, uint64_t cycle)
{
    if (keyboard->latch & APPLE2_KEY_STROBE)
        keyboard->changed_at = cycle;
    keyboard->latch &= (uint8_t)~APPLE2_KEY_STROBE;
}

bool apple2_keyboard_is_awaited(const Apple2Keyboard *keyboard, uint64_t cycle)
{
    return keyboard->polls == POLLS_THAT_MEAN_WAITING &&
           cycle - keyboard->polled_at <= LONGEST_WAITING_LOOP;
}
