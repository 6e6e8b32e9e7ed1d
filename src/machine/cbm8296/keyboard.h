/* The business keyboard: ten rows of eight switches, which the firmware scans once a frame.
 *
 * Keys are named by the PETSCII code that they give, so $41 is the A key alone and $C1 is with
 * Shift. A typed key is down for one scan, or STOP for several, and waits one more if it is the
 * same as the last. A held key is down until it is released, and for a frame at least. Keys go down
 * between scans, so that no scan sees a key without its Shift.
 *
 * It also notices when a program does nothing but look at the count of buffered keys, which is how
 * the bench knows that the machine waits for a key, whatever firmware it runs. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    CBM8296_KEY_ROWS = 10,
    CBM8296_KEY_COUNT = 0x009E, /* Where the firmware counts its buffered keys, */
    CBM8296_KEY_BUFFER = 0x026F /* and where it keeps them. */
};

/* The keys that print nothing. */
enum {
    CBM8296_KEY_STOP = 0x03,
    CBM8296_KEY_TAB = 0x09,
    CBM8296_KEY_RETURN = 0x0D,
    CBM8296_KEY_DOWN = 0x11,
    CBM8296_KEY_REVERSE = 0x12,
    CBM8296_KEY_HOME = 0x13,
    CBM8296_KEY_DELETE = 0x14,
    CBM8296_KEY_ESCAPE = 0x1B,
    CBM8296_KEY_RIGHT = 0x1D,
    CBM8296_KEY_RUN = 0x83,
    CBM8296_KEY_UP = 0x91,
    CBM8296_KEY_REVERSE_OFF = 0x92,
    CBM8296_KEY_CLEAR = 0x93,
    CBM8296_KEY_INSERT = 0x94,
    CBM8296_KEY_LEFT = 0x9D,
};

typedef struct {
    uint8_t row;
    uint8_t column; /* One bit, or 0 for no key. */
    bool shift;
} Cbm8296Key;

typedef struct {
    uint64_t selected_at; /* When a row was last chosen. */
    uint64_t typed_until;
    uint64_t polled_at;
    Cbm8296Key queued; /* Typed, and not yet down. */
    Cbm8296Key typed;  /* Down until `typed_until`, and then kept until a scan has seen it up. */
    uint16_t rows_scanned; /* Since it went down. */
    bool typed_was_read;
    bool row_is_new; /* Chosen, and not yet read. */
    uint8_t frames_down, frames_deferred;
    uint8_t polls; /* In quick succession, with no key there. */
    /* The person's keys: those held, those pressed in this frame, those of either that want Shift,
     * and the switches that are closed as a result. */
    uint8_t held[CBM8296_KEY_ROWS], pressed[CBM8296_KEY_ROWS], shifted[CBM8296_KEY_ROWS];
    uint8_t closed[CBM8296_KEY_ROWS];
} Cbm8296Keyboard;

/* The column is 0 if no key gives this code. */
Cbm8296Key cbm8296_key_for(uint8_t petscii);

/* These two return false, and do nothing, if no key gives the code. A typed key replaces one that
 * has not gone down yet: see cbm8296_can_type(). */
bool cbm8296_keyboard_type(Cbm8296Keyboard *keyboard, uint8_t petscii);
bool cbm8296_keyboard_hold(Cbm8296Keyboard *keyboard, uint8_t petscii);
/* Releases the code's key, whether it was held with Shift or without. */
void cbm8296_keyboard_release(Cbm8296Keyboard *keyboard, uint8_t petscii);
void cbm8296_keyboard_release_all(Cbm8296Keyboard *keyboard);
/* Whether a key has been typed or pressed that the machine has yet to scan. */
bool cbm8296_keyboard_is_typing(const Cbm8296Keyboard *keyboard);

/* For the machine. A closed switch reads as 0, and a row past the last has none. */
uint8_t cbm8296_keyboard_columns(const Cbm8296Keyboard *keyboard, unsigned row, uint64_t cycle);
void cbm8296_keyboard_select(Cbm8296Keyboard *keyboard, uint64_t cycle);
void cbm8296_keyboard_read(Cbm8296Keyboard *keyboard, unsigned row, uint64_t cycle);
void cbm8296_keyboard_begin_frame(Cbm8296Keyboard *keyboard, uint64_t cycle);
void cbm8296_keyboard_poll(Cbm8296Keyboard *keyboard, uint8_t count, uint64_t cycle);
bool cbm8296_keyboard_is_polled(const Cbm8296Keyboard *keyboard, uint64_t cycle);
bool cbm8296_keyboard_is_valid(const Cbm8296Keyboard *keyboard);
