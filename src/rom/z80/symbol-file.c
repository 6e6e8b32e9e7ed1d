/* The symbol file of pasmo, and of the Z80 assemblers that write the like: "hello EQU 0C026H". */
#include <glib/gi18n.h>

#include "rom/debug-info-private.h"

/* The file does not tell labels from constants, but these are seldom addresses. */
enum {
    FIRST_LABEL = 0x100,
};

static GRegex *make_form(void)
{
    return g_regex_new("^([^\\s:;]+)(?::\\s*|\\s+)EQU\\s+"
                       "(?|([[:xdigit:]]{1,8})H|(?:0x|[$#&])([[:xdigit:]]{1,8}))\\s*(?:;.*)?$",
                       G_REGEX_CASELESS | G_REGEX_OPTIMIZE, 0, NULL);
}

static gboolean is_remark(const char *line)
{
    return *line == '\0' || *line == ';';
}

gboolean rb_symbol_file_detect(const GPtrArray *lines)
{
    g_autoptr(GRegex) form = make_form();

    for (guint i = 0; i < lines->len; i++) {
        if (!is_remark(lines->pdata[i]))
            return g_regex_match(form, lines->pdata[i], 0, NULL);
    }
    return FALSE;
}

char *rb_symbol_file_parse(RbDebugInfo *info, const GPtrArray *lines)
{
    g_autoptr(GRegex) form = make_form();

    for (guint i = 0; i < lines->len; i++) {
        g_autoptr(GMatchInfo) match = NULL;

        if (is_remark(lines->pdata[i]))
            continue;
        if (!g_regex_match(form, lines->pdata[i], 0, &match))
            return g_strdup_printf(_("Line %u is not a symbol such as “start EQU 0C009H”."), i + 1);

        g_autofree char *name = g_match_info_fetch(match, 1);
        g_autofree char *digits = g_match_info_fetch(match, 2);
        const guint64 value = g_ascii_strtoull(digits, NULL, 16);

        /* Pasmo numbers its local labels. */
        if (value <= UINT16_MAX && !g_ascii_isdigit(*name))
            rb_debug_info_add_symbol(info, name, (uint16_t)value, value >= FIRST_LABEL);
    }
    return NULL;
}
