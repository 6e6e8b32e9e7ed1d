#include "bench/typing.h"

#include <string.h>

#include "bench/bench-private.h"

enum {
    PRESSED_BY_HAND = 0x80, /* Marks a key in the queue. */
    KEY_MASK = 0x7F,
    CONTROL_C = 0x03,
    /* How long a busy program has to take a key, or to ask for the next one. */
    PATIENCE = APPLE2_CYCLES_PER_SECOND / 4,
    CYCLES_BETWEEN_LOOKS = 4096,
};

size_t rb_bench_count_queued_keys(RbBench *self)
{
    return self->keys->len - self->keys_typed;
}

void rb_bench_cancel_typing(RbBench *self)
{
    g_byte_array_set_size(self->keys, 0);
    self->keys_typed = 0;
}

uint64_t rb_bench_get_typing_deadline(RbBench *self)
{
    if (rb_bench_count_queued_keys(self) == 0)
        return UINT64_MAX;
    return self->machine->cpu.cycles + CYCLES_BETWEEN_LOOKS;
}

void rb_bench_type_next_key(RbBench *self)
{
    if (rb_bench_count_queued_keys(self) == 0)
        return;

    Apple2Keyboard keyboard = self->machine->keyboard;
    const uint64_t now = self->machine->cpu.cycles;
    const gboolean taken = !(keyboard.latch & APPLE2_KEY_STROBE);
    const gboolean overdue = now - keyboard.changed_at > PATIENCE;
    const uint8_t *keys = self->keys->data;

    if (keys[self->keys_typed] & PRESSED_BY_HAND) {
        if (!taken && !overdue)
            return;
        /* A program that never clears the strobe wants the latest key, not a backlog. */
        while (!taken && rb_bench_count_queued_keys(self) > 1 &&
               keys[self->keys_typed + 1] & PRESSED_BY_HAND)
            self->keys_typed++;
    } else if (!taken || !(overdue || apple2_keyboard_is_awaited(&keyboard, now))) {
        return;
    }

    apple2_keyboard_press(&keyboard, keys[self->keys_typed++] & KEY_MASK, now);
    rb_bench_write(self, &self->machine->keyboard, &keyboard, sizeof keyboard);
    if (rb_bench_count_queued_keys(self) == 0)
        rb_bench_cancel_typing(self);
}

void rb_bench_press_key(RbBench *self, uint8_t key)
{
    const uint8_t marked = key | PRESSED_BY_HAND;

    if (key == CONTROL_C)
        rb_bench_cancel_typing(self);
    rb_history_forget_future(self->history);
    g_byte_array_append(self->keys, &marked, 1);
    rb_bench_type_next_key(self);
}

void rb_bench_queue_keys(RbBench *self, const uint8_t *keys, size_t count)
{
    rb_history_forget_future(self->history);
    for (size_t i = 0; i < count; i++)
        g_byte_array_append(self->keys, &(const uint8_t){keys[i] & KEY_MASK}, 1);
}

/* What Unicode's own compatibility forms do not reduce to ASCII. */
static const char *fold_mark(gunichar character)
{
    static const struct {
        const char *marks, *ascii;
    } folds[] = {
        {"“”„‟«»″", "\""},
        {"‘’‚‛‹›′", "'"},
        {"‐‑‒–—―−", "-"},
        {"×", "*"},
        {"÷⁄", "/"},
        {"≤", "<="},
        {"≥", ">="},
        {"↑", "^"},
        {"ß", "SS"},
        {"\t", " "},
        {"\n\u2028\u2029", "\r"},
        {"\uFEFF\u200B\u00AD", ""},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(folds); i++) {
        if (g_utf8_strchr(folds[i].marks, -1, character))
            return folds[i].ascii;
    }
    return NULL;
}

static gboolean append_character(GByteArray *keys, gunichar character)
{
    const char *ascii = fold_mark(character);

    if (ascii) {
        g_byte_array_append(keys, (const guint8 *)ascii, (guint)strlen(ascii));
        return TRUE;
    }
    if (character > KEY_MASK)
        return g_unichar_ismark(character);
    g_byte_array_append(keys, &(const uint8_t){(uint8_t)g_ascii_toupper((char)character)}, 1);
    return TRUE;
}

size_t rb_keys_append_text(GByteArray *keys, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    size_t left_out = 0;

    for (const char *p = valid; *p; p = g_utf8_next_char(p)) {
        const gunichar character = g_utf8_get_char(p);
        gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = {character};
        size_t count = 1;
        gboolean typed = TRUE;

        if (character == '\r' && p[1] == '\n')
            continue;
        if (character ==
            0x2260) { /* Its decomposition, "=" and a stroke, would mean the opposite. */
            g_byte_array_append(keys, (const guint8 *)"<>", 2);
            continue;
        }
        if (!fold_mark(character))
            count = g_unichar_fully_decompose(character, TRUE, parts, G_N_ELEMENTS(parts));
        for (size_t i = 0; i < count; i++)
            typed = append_character(keys, parts[i]) && typed;
        left_out += !typed;
    }
    return left_out;
}
