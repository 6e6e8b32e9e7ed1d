#include "machine/cpc/keyboard.h"

#include <string.h>

#include "machine/cpc/cpc.h"

enum {
    /* A read begins a scan if it follows a pause, and the last scan began a while ago. A program
     * that never pauses gets a new one every other frame. */
    PAUSE = 8 * CPC_CYCLES_PER_LINE,
    SHORTEST_SCAN = CPC_CYCLES_PER_FRAME / 2,
    LONGEST_SCAN = CPC_CYCLES_PER_FRAME * 2,
};

enum {
    NO = 0xFF, /* No code */
    F = CPC_KEY_F0,
    SHIFTED = CPC_KEY_SHIFT_UP - CPC_KEY_UP,
    CONTROLLED = CPC_KEY_CONTROL_UP - CPC_KEY_UP,
};

/* clang-format off */
static const uint8_t plain_codes[CPC_SWITCHES] = {
    CPC_KEY_UP, CPC_KEY_RIGHT, CPC_KEY_DOWN, F + 9, F + 6, F + 3, CPC_KEY_ENTER, CPC_KEY_F_DOT,
    CPC_KEY_LEFT, CPC_KEY_COPY, F + 7, F + 8, F + 5, F + 1, F + 2, F,
    CPC_KEY_CLR, '[', CPC_KEY_RETURN, ']', F + 4, NO, '\\', NO,
    '^', '-', '@', 'p', ';', ':', '/', '.',
    '0', '9', 'o', 'i', 'l', 'k', 'm', ',',
    '8', '7', 'u', 'y', 'h', 'j', 'n', ' ',
    '6', '5', 'r', 't', 'g', 'f', 'b', 'v',
    '4', '3', 'e', 'w', 's', 'd', 'c', 'x',
    '1', '2', CPC_KEY_ESC, 'q', CPC_KEY_TAB, 'a', CPC_KEY_CAPS_LOCK, 'z',
    NO, NO, NO, NO, NO, NO, NO, CPC_KEY_DEL,
};

/* But for the letters and the cursor keys: a code, and what its key gives alone. */
static const uint8_t with_shift[][2] = {
    {'!', '1'}, {'"', '2'}, {'#', '3'}, {'$', '4'}, {'%', '5'}, {'&', '6'}, {'\'', '7'},
    {'(', '8'}, {')', '9'}, {'_', '0'}, {'=', '-'}, {CPC_KEY_POUND, '^'}, {'|', '@'}, {'{', '['},
    {'*', ':'}, {'+', ';'}, {'}', ']'}, {'<', ','}, {'>', '.'}, {'?', '/'}, {'`', '\\'},
};

static const uint8_t with_control[][2] = {
    {0x00, '@'}, {0x1B, '['}, {0x1C, '\\'}, {0x1D, ']'}, {0x1E, '^'}, {0x1F, '0'}, {'~', '2'},
    {CPC_KEY_CONTROL_ENTER, CPC_KEY_ENTER}, {CPC_KEY_CONTROL_TAB, CPC_KEY_TAB},
    {CPC_KEY_SHIFT_LOCK, CPC_KEY_CAPS_LOCK},
};
/* clang-format on */

static CpcKey find_key(int plain_code, bool shift, bool control)
{
    const uint8_t *found = plain_code == NO ? NULL : memchr(plain_codes, plain_code, CPC_SWITCHES);

    return found ? (CpcKey){true, (uint8_t)(found - plain_codes), shift, control} : (CpcKey){0};
}

CpcKey cpc_key_for(uint8_t code)
{
    const CpcKey plain = find_key(code, false, false);

    if (plain.exists)
        return plain;
    for (size_t i = 0; i < sizeof with_shift / sizeof *with_shift; i++) {
        if (with_shift[i][0] == code)
            return find_key(with_shift[i][1], true, false);
    }
    for (size_t i = 0; i < sizeof with_control / sizeof *with_control; i++) {
        if (with_control[i][0] == code)
            return find_key(with_control[i][1], false, true);
    }
    if (code >= 'A' && code <= 'Z')
        return find_key(code - 'A' + 'a', true, false);
    if (code < ' ')
        return find_key(code - 1 + 'a', false, true);
    if (code >= CPC_KEY_SHIFT_UP && code < CPC_KEY_CONTROL_UP)
        return find_key(code - SHIFTED, true, false);
    if (code >= CPC_KEY_CONTROL_UP && code < CPC_KEY_ESC)
        return find_key(code - CONTROLLED, false, true);
    return plain;
}

static bool has(const uint8_t rows[CPC_KEY_ROWS], unsigned number)
{
    return rows[number / 8] >> number % 8 & 1;
}

static void set(uint8_t rows[CPC_KEY_ROWS], unsigned number, bool closed)
{
    const unsigned bit = 1U << number % 8;

    rows[number / 8] = (uint8_t)(closed ? rows[number / 8] | bit : rows[number / 8] & ~bit);
}

void cpc_keyboard_type(CpcKeyboard *keyboard, CpcKey key)
{
    keyboard->queued = key;
}

void cpc_keyboard_hold(CpcKeyboard *keyboard, uint8_t number)
{
    if (number >= CPC_SWITCHES)
        return;
    set(keyboard->held, number, true);
    set(keyboard->pressed, number, true);
}

void cpc_keyboard_release(CpcKeyboard *keyboard, uint8_t number)
{
    if (number < CPC_SWITCHES)
        set(keyboard->held, number, false);
}

bool cpc_keyboard_is_typing(const CpcKeyboard *keyboard)
{
    return keyboard->queued.exists || keyboard->typed_is_unread;
}

/* Whether the firmware would take it for a new press, and with no Shift or Control left over. */
static bool can_go_down(const CpcKeyboard *keyboard, CpcKey key)
{
    return !has(keyboard->closed, key.number) && !has(keyboard->closed_before, key.number) &&
           (key.shift || !has(keyboard->closed, CPC_SWITCH_SHIFT)) &&
           (key.control || !has(keyboard->closed, CPC_SWITCH_CONTROL));
}

static void set_key(uint8_t rows[CPC_KEY_ROWS], CpcKey key, bool closed)
{
    set(rows, key.number, closed);
    set(rows, CPC_SWITCH_SHIFT, key.shift);
    set(rows, CPC_SWITCH_CONTROL, key.control);
}

static void begin_scan(CpcKeyboard *keyboard)
{
    const bool goes_down = keyboard->queued.exists && can_go_down(keyboard, keyboard->queued);

    memcpy(keyboard->closed_before, keyboard->closed, CPC_KEY_ROWS);
    for (unsigned row = 0; row < CPC_KEY_ROWS; row++) {
        keyboard->closed[row] = keyboard->held[row] | keyboard->pressed[row];
        keyboard->pressed[row] = 0;
    }
    if (goes_down) {
        keyboard->typed = keyboard->queued;
        keyboard->queued = (CpcKey){0};
    } else if (!has(keyboard->held, keyboard->typed.number)) {
        keyboard->typed = (CpcKey){0};
    }
    keyboard->typed_is_unread = goes_down;
    if (keyboard->typed.exists)
        set_key(keyboard->closed, keyboard->typed, true);
    if (keyboard->queued.exists)
        set_key(keyboard->closed, keyboard->queued, false);
}

uint8_t cpc_keyboard_read(CpcKeyboard *keyboard, unsigned row, uint64_t cycle)
{
    const bool paused = cycle - keyboard->read_at > PAUSE;

    if (cycle - keyboard->scan_began_at > (paused ? SHORTEST_SCAN : LONGEST_SCAN)) {
        keyboard->scan_began_at = cycle;
        begin_scan(keyboard);
    }
    keyboard->read_at = cycle;
    if (row == keyboard->typed.number / 8U)
        keyboard->typed_is_unread = false;
    return row < CPC_KEY_ROWS ? (uint8_t)~keyboard->closed[row] : 0xFF;
}

bool cpc_keyboard_is_valid(const CpcKeyboard *keyboard)
{
    return keyboard->queued.number < CPC_SWITCHES && keyboard->typed.number < CPC_SWITCHES;
}
