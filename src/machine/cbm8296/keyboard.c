#include "machine/cbm8296/keyboard.h"

#include <string.h>

#define UNTIL_SCANNED UINT64_MAX

enum {
    COLUMNS = 8,
    SHIFT_ROW = 6,
    SHIFT_COLUMN = 0x01,
    ALL_ROWS = (1 << CBM8296_KEY_ROWS) - 1,
    SHIFTED = 0x80,
};

enum {
    LONGEST_ROW_CYCLES = 400, /* A scan moves on to its next row within this. */
    DEBOUNCE_CYCLES = 32,     /* It reads a row again within this. */
    /* For a program that scans without a pause, or only some of the rows. */
    MOST_FRAMES_DEFERRED = 2,
    MOST_FRAMES_DOWN = 5,
    /* Programs look at STOP itself, not in the buffer, and not while the screen scrolls. */
    STOP_FRAMES_DOWN = 10,
    /* A BASIC loop round GET looks every few thousand cycles. */
    LONGEST_WAITING_LOOP = 10000,
    POLLS_THAT_MEAN_WAITING = 16,
};

/* What each key gives alone. The keypad's digits and point repeat other keys, and are left out with
 * Shift, Repeat and the places that have no key. */
/* clang-format off */
static const uint8_t matrix[CBM8296_KEY_ROWS][COLUMNS] = {
    {'2',                 '5', '8', '-',  0,                  CBM8296_KEY_RIGHT},
    {'1',                 '4', '7', '0',  0,                  '^'},
    {CBM8296_KEY_ESCAPE,  'S', 'F', 'H',  ']',                'K', ';'},
    {'A',                 'D', 'G', 'J',  CBM8296_KEY_RETURN, 'L', '@'},
    {CBM8296_KEY_TAB,     'W', 'R', 'Y',  '\\',               'I', 'P', CBM8296_KEY_DELETE},
    {'Q',                 'E', 'T', 'U',  CBM8296_KEY_DOWN,   'O', '['},
    {0,                   'C', 'B', '.'},
    {'Z',                 'V', 'N', ','},
    {CBM8296_KEY_REVERSE, 'X', ' ', 'M',  CBM8296_KEY_HOME,   0,   '/'},
    {'_',                 '3', '6', '9',  CBM8296_KEY_STOP,   ':'},
};
/* clang-format on */

static uint8_t with_shift(uint8_t code)
{
    if (code == 0 || code == '0' || code == '@' || code > 'Z' || code == CBM8296_KEY_ESCAPE)
        return code;
    return code >= ',' && code <= ';' ? code ^ 0x10 : code | SHIFTED;
}

Cbm8296Key cbm8296_key_for(uint8_t petscii)
{
    for (unsigned row = 0; row < CBM8296_KEY_ROWS && petscii != 0; row++) {
        for (unsigned column = 0; column < COLUMNS; column++) {
            const uint8_t alone = matrix[row][column];

            if (petscii == alone || petscii == with_shift(alone))
                return (Cbm8296Key){(uint8_t)row, (uint8_t)(1 << column), petscii != alone};
        }
    }
    return (Cbm8296Key){0};
}

bool cbm8296_keyboard_type(Cbm8296Keyboard *keyboard, uint8_t petscii)
{
    const Cbm8296Key key = cbm8296_key_for(petscii);

    if (!key.column)
        return false;
    keyboard->queued = key;
    keyboard->polls = 0;
    return true;
}

bool cbm8296_keyboard_hold(Cbm8296Keyboard *keyboard, uint8_t petscii)
{
    const Cbm8296Key key = cbm8296_key_for(petscii);

    if (!key.column)
        return false;
    keyboard->held[key.row] |= key.column;
    keyboard->pressed[key.row] |= key.column;
    keyboard->shifted[key.row] &= (uint8_t)~key.column;
    keyboard->shifted[key.row] |= key.shift ? key.column : 0;
    keyboard->polls = 0;
    return true;
}

void cbm8296_keyboard_release(Cbm8296Keyboard *keyboard, uint8_t petscii)
{
    const Cbm8296Key key = cbm8296_key_for(petscii);

    keyboard->held[key.row] &= (uint8_t)~key.column;
}

void cbm8296_keyboard_release_all(Cbm8296Keyboard *keyboard)
{
    memset(keyboard->held, 0, sizeof keyboard->held);
}

bool cbm8296_keyboard_is_typing(const Cbm8296Keyboard *keyboard)
{
    static const uint8_t none[CBM8296_KEY_ROWS];

    return keyboard->queued.column || keyboard->typed_until == UNTIL_SCANNED ||
           memcmp(keyboard->pressed, none, sizeof none) != 0;
}

uint8_t cbm8296_keyboard_columns(const Cbm8296Keyboard *keyboard, unsigned row, uint64_t cycle)
{
    uint8_t closed = row < CBM8296_KEY_ROWS ? keyboard->closed[row] : 0;

    if (cycle < keyboard->typed_until) {
        if (row == keyboard->typed.row)
            closed |= keyboard->typed.column;
        if (row == SHIFT_ROW && keyboard->typed.shift)
            closed |= SHIFT_COLUMN;
    }
    return (uint8_t)~closed;
}

static bool is_stop(Cbm8296Key key)
{
    const Cbm8296Key stop = cbm8296_key_for(CBM8296_KEY_STOP);

    return key.row == stop.row && key.column == stop.column && !key.shift;
}

void cbm8296_keyboard_select(Cbm8296Keyboard *keyboard, uint64_t cycle)
{
    keyboard->selected_at = cycle;
    keyboard->row_is_new = true;
}

/* A scan leaves the last row chosen, and the firmware looks at it again for STOP, and for the colon
 * that pauses scrolling. Those looks are no part of a scan, and a typed colon is up before them. */
void cbm8296_keyboard_read(Cbm8296Keyboard *keyboard, unsigned row, uint64_t cycle)
{
    const bool scanning = keyboard->row_is_new && row < CBM8296_KEY_ROWS;

    keyboard->row_is_new = false;
    if (keyboard->typed_until == UNTIL_SCANNED) {
        keyboard->typed_was_read |= row == keyboard->typed.row;
        if (scanning)
            keyboard->rows_scanned |= (uint16_t)(1 << row);
        if (keyboard->rows_scanned == ALL_ROWS && !is_stop(keyboard->typed))
            keyboard->typed_until = cycle + DEBOUNCE_CYCLES;
    } else if (cycle >= keyboard->typed_until && row == keyboard->typed.row &&
               (scanning || keyboard->rows_scanned != ALL_ROWS)) {
        keyboard->typed = (Cbm8296Key){0};
    }
}

static void follow_person(Cbm8296Keyboard *keyboard)
{
    bool shift = false;

    for (unsigned row = 0; row < CBM8296_KEY_ROWS; row++) {
        keyboard->closed[row] = keyboard->held[row] | keyboard->pressed[row];
        keyboard->pressed[row] = 0;
        shift |= (keyboard->closed[row] & keyboard->shifted[row]) != 0;
    }
    if (shift)
        keyboard->closed[SHIFT_ROW] |= SHIFT_COLUMN;
}

/* Whether the machine has yet to see this key up, after it was typed or the person let go of it. */
static bool lingers(const Cbm8296Keyboard *keyboard, Cbm8296Key key)
{
    return (key.row == keyboard->typed.row && key.column == keyboard->typed.column) ||
           keyboard->closed[key.row] & ~keyboard->held[key.row] & key.column;
}

static void follow_typing(Cbm8296Keyboard *keyboard, uint64_t cycle)
{
    const Cbm8296Key next = keyboard->queued;
    const unsigned most_frames = is_stop(keyboard->typed) ? STOP_FRAMES_DOWN : MOST_FRAMES_DOWN;

    if (keyboard->typed_until == UNTIL_SCANNED) {
        if (keyboard->typed_was_read && ++keyboard->frames_down >= most_frames)
            keyboard->typed_until = cycle;
    } else if (next.column && !lingers(keyboard, next)) {
        keyboard->typed = next;
        keyboard->queued = (Cbm8296Key){0};
        keyboard->typed_until = UNTIL_SCANNED;
        keyboard->rows_scanned = 0;
        keyboard->frames_down = 0;
        keyboard->typed_was_read = keyboard->row_is_new = false;
    }
}

void cbm8296_keyboard_begin_frame(Cbm8296Keyboard *keyboard, uint64_t cycle)
{
    if (cycle - keyboard->selected_at <= LONGEST_ROW_CYCLES &&
        keyboard->frames_deferred < MOST_FRAMES_DEFERRED) {
        keyboard->frames_deferred++;
        return;
    }
    keyboard->frames_deferred = 0;
    follow_typing(keyboard, cycle);
    follow_person(keyboard);
}

void cbm8296_keyboard_poll(Cbm8296Keyboard *keyboard, uint8_t count, uint64_t cycle)
{
    if (count > 0 || cbm8296_keyboard_is_typing(keyboard) ||
        cycle - keyboard->polled_at > LONGEST_WAITING_LOOP)
        keyboard->polls = 0;
    else if (keyboard->polls < POLLS_THAT_MEAN_WAITING)
        keyboard->polls++;
    keyboard->polled_at = cycle;
}

bool cbm8296_keyboard_is_polled(const Cbm8296Keyboard *keyboard, uint64_t cycle)
{
    return keyboard->polls >= POLLS_THAT_MEAN_WAITING &&
           cycle - keyboard->polled_at <= LONGEST_WAITING_LOOP;
}

bool cbm8296_keyboard_is_valid(const Cbm8296Keyboard *keyboard)
{
    return keyboard->queued.row < CBM8296_KEY_ROWS && keyboard->typed.row < CBM8296_KEY_ROWS;
}
