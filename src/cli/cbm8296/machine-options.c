#include "cli/cbm8296/machine-options.h"

#include <glib/gi18n.h>

#include "bench/cbm8296/cbm8296.h"
#include "bench/controls.h"

typedef struct {
    GStrv jumpers;
} Values;

static void add_entries(GArray *entries, gpointer data)
{
    Values *values = data;
    const GOptionEntry own[] = {
        {"jumper", 0, 0, G_OPTION_ARG_STRING_ARRAY, (void *)&values->jumpers,
         N_("Close JU1 to JU5, or hold RAMON or NOROM low, before the power comes on"), N_("NAME")},
    };

    g_array_append_vals(entries, own, G_N_ELEMENTS(own));
}

static gboolean is_word(const char *text, const char *word)
{
    return g_ascii_strcasecmp(text, word) == 0;
}

/* "JU1", "JU1=on", or "JU1=off" for one that the project has closed. A line is also "low" or
 * "high". */
static gboolean set_jumper(RbBench *bench, const char *text, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "=", 2);
    const int index = parts[0] ? rb_cbm8296_find_switch(parts[0]) : -1;
    const char *position = index >= 0 && parts[1] ? parts[1] : "on";
    const gboolean is_line = index >= 0 && rb_cbm8296_board.switches[index].kind == RB_SWITCH_LINE;
    const gboolean closed = is_word(position, "on") || (is_line && is_word(position, "low"));
    const gboolean open = is_word(position, "off") || (is_line && is_word(position, "high"));

    if (index < 0 || (!closed && !open))
        return rb_machine_options_refuse(
            "--jumper", text, _("JU1 to JU5, RAMON or NOROM, with or without =off"), error);
    rb_bench_set_switch(bench, index, closed);
    return TRUE;
}

static gboolean apply(gconstpointer data, RbBench *bench, GError **error)
{
    for (char **jumper = ((const Values *)data)->jumpers; jumper && *jumper; jumper++) {
        if (!set_jumper(bench, *jumper, error))
            return FALSE;
    }
    return TRUE;
}

const RbBoardOptions rb_cbm8296_options = {sizeof(Values), add_entries, apply};
