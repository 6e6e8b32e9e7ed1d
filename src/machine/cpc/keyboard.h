/* The keyboard and the joystick: ten rows of eight switches, which the firmware scans once a frame.
 *
 * A switch has the firmware's key number, 8 * row + bit. A code is what the firmware makes of a key
 * until a program says otherwise: ASCII, 1 to 26 for Control with a letter, and those below.
 *
 * Switches move only between scans, so that no scan sees a key without its Shift. A typed key is
 * down for one scan. The firmware takes a switch for open once two scans have found it so, and a
 * typed key waits for that where it has to. To press a key as a person does, type it and hold it.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    CPC_KEY_ROWS = 10,
    CPC_SWITCHES = 8 * CPC_KEY_ROWS,
};

/* Codes. */
enum {
    CPC_KEY_TAB = 0x09,
    CPC_KEY_RETURN = 0x0D,
    CPC_KEY_CLR = 0x10,
    CPC_KEY_DEL = 0x7F,
    CPC_KEY_F0 = 0x80, /* f1 to f9 follow. */
    CPC_KEY_F_DOT = 0x8A,
    CPC_KEY_ENTER = 0x8B,
    CPC_KEY_CONTROL_ENTER = 0x8C,
    CPC_KEY_POUND = 0xA3,
    CPC_KEY_COPY = 0xE0,
    CPC_KEY_CONTROL_TAB = 0xE1,
    CPC_KEY_UP = 0xF0,
    CPC_KEY_DOWN = 0xF1,
    CPC_KEY_LEFT = 0xF2,
    CPC_KEY_RIGHT = 0xF3,
    CPC_KEY_SHIFT_UP = 0xF4,   /* The other three follow, */
    CPC_KEY_CONTROL_UP = 0xF8, /* and here too. */
    CPC_KEY_ESC = 0xFC,
    CPC_KEY_CAPS_LOCK = 0xFD,
    CPC_KEY_SHIFT_LOCK = 0xFE,
};

/* The switches that no code stands for. */
enum {
    CPC_SWITCH_SHIFT = 21,
    CPC_SWITCH_CONTROL = 23,
    CPC_SWITCH_JOYSTICK_UP = 72,
    CPC_SWITCH_JOYSTICK_DOWN = 73,
    CPC_SWITCH_JOYSTICK_LEFT = 74,
    CPC_SWITCH_JOYSTICK_RIGHT = 75,
    CPC_SWITCH_JOYSTICK_FIRE = 76,
    CPC_SWITCH_JOYSTICK_SECOND_FIRE = 77,
};

typedef struct {
    bool exists;
    uint8_t number; /* Of its switch */
    bool shift, control;
} CpcKey;

typedef struct {
    uint64_t scan_began_at, read_at;
    CpcKey queued; /* Typed, and not yet down. */
    CpcKey typed;  /* Down in this scan, or held since. Shift and Control are as it wants them. */
    bool typed_is_unread;
    uint8_t held[CPC_KEY_ROWS];
    uint8_t pressed[CPC_KEY_ROWS]; /* Held at some time since this scan began. */
    uint8_t closed[CPC_KEY_ROWS], closed_before[CPC_KEY_ROWS]; /* In this scan, and in the last. */
} CpcKeyboard;

CpcKey cpc_key_for(uint8_t code);

/* It replaces a key that has not gone down yet: see cpc_can_type(). */
void cpc_keyboard_type(CpcKeyboard *keyboard, CpcKey key);
/* A held switch is closed until it is released, and for one scan at least. */
void cpc_keyboard_hold(CpcKeyboard *keyboard, uint8_t number);
void cpc_keyboard_release(CpcKeyboard *keyboard, uint8_t number);
/* Whether a key has been typed that the machine has yet to scan. */
bool cpc_keyboard_is_typing(const CpcKeyboard *keyboard);

/* For the machine. A closed switch reads as 0, and a row past the last has none. */
uint8_t cpc_keyboard_read(CpcKeyboard *keyboard, unsigned row, uint64_t cycle);
bool cpc_keyboard_is_valid(const CpcKeyboard *keyboard);
