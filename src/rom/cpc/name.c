#include "rom/cpc/name.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/address.h"

enum {
    LONGEST_SHOWN = 2 * CPC_LONGEST_NAME,
    ESCAPE_LENGTH = sizeof "\\xNN" - 1,
};

static char character_at(RbCpcName name, size_t index)
{
    return (char)(name.bytes[index] & ~CPC_LAST_CHARACTER);
}

/* Whether the character would be lost, or not be seen, if it were written as it is. */
static gboolean needs_escape(RbCpcName name, size_t index)
{
    const char character = character_at(name, index);

    if (character == ' ')
        return index == 0 || index == name.length - 1;
    return !g_ascii_isprint(character) || (character == '|' && index == 0);
}

char *rb_cpc_name_show(RbCpcName name)
{
    GString *text = g_string_new(NULL);

    for (size_t i = 0; i < MIN(name.length, LONGEST_SHOWN); i++) {
        const char character = character_at(name, i);

        if (needs_escape(name, i))
            g_string_append_printf(text, "\\x%02X", (unsigned)character);
        else if (character == '\\')
            g_string_append(text, "\\\\");
        else
            g_string_append_c(text, character);
    }
    if (name.length > LONGEST_SHOWN)
        g_string_append(text, "...");
    return g_string_free(text, FALSE);
}

/* Reads one character and steps over it. Returns -1 for a backslash that begins no escape. */
static int read_character(const char **text, RbCpcCase letters)
{
    const char *at = *text;

    if (at[0] != '\\') {
        *text += 1;
        return (uint8_t)(letters == RB_CPC_CAPITALS ? g_ascii_toupper(at[0]) : at[0]);
    }
    if (at[1] == '\\') {
        *text += 2;
        return '\\';
    }
    if (g_ascii_tolower(at[1]) != 'x' || !g_ascii_isxdigit(at[2]) || !g_ascii_isxdigit(at[3]))
        return -1;
    *text += ESCAPE_LENGTH;
    return g_ascii_xdigit_value(at[2]) << 4 | g_ascii_xdigit_value(at[3]);
}

static size_t refuse(GError **error, const char *message)
{
    g_set_error_literal(error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX, message);
    return 0;
}

size_t rb_cpc_name_parse(const char *text, RbCpcCase letters, uint8_t *bytes, GError **error)
{
    size_t length = 0;

    for (text += *text == '|'; *text; length++) {
        const int character = read_character(&text, letters);

        if (character < 0)
            return refuse(error, _("In a name, a backslash begins “\\\\” or a code such as "
                                   "“\\x01”."));
        if (character >= CPC_LAST_CHARACTER)
            return refuse(error, _("A name can have only ASCII characters."));
        if (length == CPC_LONGEST_NAME)
            return refuse(error, _("A name can have no more than 16 characters."));
        bytes[length] = (uint8_t)character;
    }
    if (length == 0)
        return refuse(error, _("A name needs at least one character."));
    bytes[length - 1] |= CPC_LAST_CHARACTER;
    if (bytes[0] == 0)
        return refuse(error, _("A name cannot begin with “\\x00”, which ends the table."));
    if (bytes[length - 1] == RB_ERASED)
        return refuse(error, _("A name cannot end with “\\x7F”, which is stored as an erased "
                               "byte."));
    return length;
}

gboolean rb_cpc_name_can_be_typed(RbCpcName name)
{
    for (size_t i = 0; i < name.length; i++) {
        const char character = character_at(name, i);

        if (!g_ascii_isupper(character) && !g_ascii_isdigit(character) && character != '.')
            return FALSE;
    }
    return name.length > 0 && name.length <= CPC_LONGEST_NAME;
}

gboolean rb_cpc_name_equal(RbCpcName a, RbCpcName b)
{
    return a.length == b.length && memcmp(a.bytes, b.bytes, a.length) == 0;
}
