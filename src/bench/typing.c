#include "bench/typing.h"

#include <string.h>

#include "bench/bench-private.h"

enum {
    CYCLES_BETWEEN_LOOKS = 4096,
};

size_t rb_bench_count_queued_keys(RbBench *self)
{
    return self->keys->len - self->keys_typed;
}

void rb_bench_cancel_typing(RbBench *self)
{
    g_array_set_size(self->keys, 0);
    self->keys_typed = 0;
}

uint64_t rb_bench_get_typing_deadline(RbBench *self)
{
    if (rb_bench_count_queued_keys(self) == 0)
        return UINT64_MAX;
    return *self->cycles + CYCLES_BETWEEN_LOOKS;
}

gboolean rb_bench_is_key_overdue(RbBench *self, uint64_t since)
{
    return *self->cycles - since > self->computer->clock.cycles_per_second / 4;
}

void rb_bench_type_next_key(RbBench *self)
{
    if (rb_bench_count_queued_keys(self) == 0)
        return;

    const size_t taken = self->computer->keyboard->offer(
        self, &g_array_index(self->keys, RbQueuedKey, self->keys_typed),
        rb_bench_count_queued_keys(self));

    if (taken > 0)
        self->typed_at = *self->cycles;
    self->keys_typed += (guint)taken;
    if (rb_bench_count_queued_keys(self) == 0)
        rb_bench_cancel_typing(self);
}

void rb_bench_press_key(RbBench *self, uint8_t key)
{
    const RbQueuedKey pressed = {key, .by_hand = true};

    if (key == self->computer->keyboard->break_key)
        rb_bench_cancel_typing(self);
    rb_history_forget_future(self->history);
    g_array_append_val(self->keys, pressed);
    rb_bench_type_next_key(self);
}

void rb_bench_queue_keys(RbBench *self, const uint8_t *keys, size_t count)
{
    rb_history_forget_future(self->history);
    for (size_t i = 0; i < count; i++)
        g_array_append_vals(self->keys, &(const RbQueuedKey){keys[i]}, 1);
}

void rb_bench_queue_printf(RbBench *self, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *keys = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    rb_bench_queue_keys(self, (const uint8_t *)keys, strlen(keys));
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

static gboolean append_character(GByteArray *keys, const RbBoard *board, gunichar character)
{
    const char *ascii = fold_mark(character);

    if (ascii) {
        g_byte_array_append(keys, (const guint8 *)ascii, (guint)strlen(ascii));
        return TRUE;
    }

    const int key = rb_computer_get(board)->keyboard->find_key(character);

    if (key < 0)
        return g_unichar_ismark(character);
    g_byte_array_append(keys, &(const uint8_t){(uint8_t)key}, 1);
    return TRUE;
}

size_t rb_keys_append_text(GByteArray *keys, const RbBoard *board, const char *text)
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
            typed = append_character(keys, board, parts[i]) && typed;
        left_out += !typed;
    }
    return left_out;
}
