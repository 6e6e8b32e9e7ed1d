/* The keyboard: one latch at $C000, whose top bit says that a key is new, until $C010 is touched.
 *
 * It also notices when a program does nothing but look at the latch, which is how the bench knows
 * that the machine waits for a key, whatever firmware it runs. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    APPLE2_KEY_STROBE = 0x80
};

typedef struct {
    uint64_t changed_at; /* When a key last arrived or was taken. */
    uint64_t polled_at;
    uint8_t polls; /* In quick succession, with no key there. */
    uint8_t latch;
} Apple2Keyboard;

/* `key` is ASCII. As on the real keyboard, it replaces a key that was not taken. */
void apple2_keyboard_press(Apple2Keyboard *keyboard, uint8_t key, uint64_t cycle);
void apple2_keyboard_poll(Apple2Keyboard *keyboard, uint64_t cycle);
void apple2_keyboard_take(Apple2Keyboard *keyboard, uint64_t cycle);
bool apple2_keyboard_is_awaited(const Apple2Keyboard *keyboard, uint64_t cycle);
