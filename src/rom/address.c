#include "rom/address.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(rb_rom_error, rb_rom_error)

const char *rb_hex_skip_mark(const char *text)
{
    if (*text == '$' || *text == '&' || *text == '#')
        return text + 1;
    return g_ascii_strncasecmp(text, "0x", 2) == 0 ? text + 2 : text;
}

gboolean rb_address_parse(const char *text, uint16_t *address, GError **error)
{
    g_autofree char *trimmed = g_strstrip(g_utf8_make_valid(text, -1));
    const char *digits = rb_hex_skip_mark(trimmed);
    guint64 value;

    if (!g_ascii_string_to_unsigned(digits, 16, 0, UINT16_MAX, &value, NULL)) {
        g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX,
                    _("“%s” is not a hexadecimal address from 0000 to FFFF."), trimmed);
        return FALSE;
    }
    *address = (uint16_t)value;
    return TRUE;
}
