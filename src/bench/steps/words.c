/* Reads the arguments of steps. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/steps/step-private.h"
#include "rom/address.h"

static char *strip_comment(const char *rest)
{
    char *text = g_strdup(rest);

    for (char *p = text; *p; p++) {
        if (*p == '#' && (p == text || g_ascii_isspace(p[-1]))) {
            *p = '\0';
            break;
        }
    }
    return g_strstrip(text);
}

GStrv rb_step_split(const char *rest)
{
    g_autofree char *text = strip_comment(rest);
    g_auto(GStrv) parts = g_strsplit_set(text, " \t", -1);
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();

    for (char **part = parts; *part; part++) {
        if (**part)
            g_strv_builder_add(words, *part);
    }
    return g_strv_builder_end(words);
}

static gboolean parse_hexadecimal(const char *word, guint64 most, guint64 *value)
{
    return g_ascii_string_to_unsigned(rb_hex_skip_mark(word), 16, 0, most, value, NULL);
}

gboolean rb_step_parse_address(const char *word, uint16_t *address, GError **error)
{
    guint64 value;

    if (!parse_hexadecimal(word, UINT16_MAX, &value)) {
        g_set_error(error, RB_STEP_ERROR, RB_STEP_ERROR_USAGE,
                    _("“%s” is not a hexadecimal address from 0 to FFFF"), word);
        return FALSE;
    }
    *address = (uint16_t)value;
    return TRUE;
}

gboolean rb_step_parse_byte(const char *word, uint8_t *byte, GError **error)
{
    guint64 value;

    if (!parse_hexadecimal(word, UINT8_MAX, &value)) {
        g_set_error(error, RB_STEP_ERROR, RB_STEP_ERROR_USAGE,
                    _("“%s” is not a hexadecimal byte from 0 to FF"), word);
        return FALSE;
    }
    *byte = (uint8_t)value;
    return TRUE;
}

gboolean rb_step_parse_count(const char *word, uint64_t least, uint64_t most, uint64_t *count,
                             GError **error)
{
    guint64 value;

    if (!g_ascii_string_to_unsigned(word, 10, least, most, &value, NULL)) {
        g_set_error(error, RB_STEP_ERROR, RB_STEP_ERROR_USAGE,
                    _("“%s” is not a decimal number from %llu to %llu"), word,
                    (unsigned long long)least, (unsigned long long)most);
        return FALSE;
    }
    *count = value;
    return TRUE;
}

gboolean rb_step_parse_address_and_bytes(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);
    const guint count = g_strv_length(words);

    if (count < 1 || !rb_step_parse_address(words[0], &step->address, error))
        return FALSE;
    g_byte_array_set_size(step->bytes, count - 1);
    for (guint i = 1; i < count; i++) {
        if (!rb_step_parse_byte(words[i], &step->bytes->data[i - 1], error))
            return FALSE;
    }
    return TRUE;
}

gboolean rb_step_parse_file(RbStep *step, const char *rest, GError **error)
{
    step->text = strip_comment(rest);
    return *step->text != '\0';
}

const char *rb_step_parse_file_and_word(RbStep *step, const char *rest)
{
    step->text = strip_comment(rest);

    char *last = step->text + strlen(step->text);

    while (last > step->text && !g_ascii_isspace(last[-1]))
        last--;
    if (last == step->text)
        return NULL;
    last[-1] = '\0';
    g_strchomp(step->text);
    return last;
}

gboolean rb_step_parse_choice(RbStep *step, const char *word, const char *off, const char *on)
{
    step->on = g_ascii_strcasecmp(word, on) == 0;
    return step->on || g_ascii_strcasecmp(word, off) == 0;
}
