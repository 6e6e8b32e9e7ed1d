/* Many changes at once, as the command line asks for them. Names and addresses mean what they mean
 * in the chip as it is, whatever the order of the changes. */
#include <glib/gi18n.h>
#include <string.h>

#include "rom/cpc/draft.h"
#include "rom/symbols.h"

/* `value` is what follows the "=". */
typedef gboolean (*Change)(RbCpcDraft *draft, const char *name, const char *value, GError **error);

/* The vector's number in the draft, or -1 with an error. A name that is new there will do too. */
static int find(const RbCpcDraft *draft, const char *name, GError **error)
{
    const int origin = g_str_equal(name, RB_CPC_INIT_NAME)
                           ? RB_CPC_VECTOR_INIT
                           : rb_cpc_table_find(&draft->table, draft->chip, name);
    uint8_t bytes[CPC_LONGEST_NAME];
    const RbCpcName wanted = {bytes, rb_cpc_name_parse(name, RB_CPC_CAPITALS, bytes, NULL)};
    g_autofree char *shown = g_utf8_make_valid(name, -1);

    if (!rb_cpc_draft_check_whole(draft, error))
        return -1;
    if (origin >= 0 && rb_cpc_draft_find_origin(draft, origin) >= 0)
        return rb_cpc_draft_find_origin(draft, origin);
    for (int vector = 0; vector < rb_cpc_draft_count(draft); vector++) {
        if (rb_cpc_name_equal(rb_cpc_draft_vector(draft, vector)->name, wanted))
            return vector;
    }
    g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE,
                origin >= 0 ? _("“%s” is being removed, so it takes no other change.")
                            : _("The ROM has no command “%s”."),
                shown);
    return -1;
}

static gboolean add(RbCpcDraft *draft, const char *name, const char *value, GError **error)
{
    uint16_t target;

    return rb_symbol_parse_address(&rb_cpc_board, value, &target, error) &&
           rb_cpc_draft_add(draft, name, target, error);
}

static gboolean set(RbCpcDraft *draft, const char *name, const char *value, GError **error)
{
    const int vector = find(draft, name, error);
    uint16_t target;

    return vector >= 0 && rb_symbol_parse_address(&rb_cpc_board, value, &target, error) &&
           rb_cpc_draft_set_target(draft, vector, target, error);
}

static gboolean give_name(RbCpcDraft *draft, const char *name, const char *value, GError **error)
{
    const int vector = find(draft, name, error);

    return vector >= 0 && rb_cpc_draft_rename(draft, vector, value, error);
}

static gboolean move(RbCpcDraft *draft, const char *name, const char *value, GError **error)
{
    const int vector = find(draft, name, error);
    const int last = MAX(rb_cpc_draft_count(draft) - 1, RB_CPC_FIRST_COMMAND);
    gint64 place;

    if (vector < 0)
        return FALSE;
    if (!g_ascii_string_to_signed(value, 10, RB_CPC_FIRST_COMMAND, last, &place, NULL)) {
        g_autofree char *shown = g_utf8_make_valid(value, -1);

        g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX,
                    _("A command’s place is a number from 1 to %d, not “%s”."), last, shown);
        return FALSE;
    }
    return rb_cpc_draft_move(draft, vector, (int)place, error);
}

static gboolean apply(RbCpcDraft *draft, GStrv texts, Change change, const char *form,
                      GError **error)
{
    for (char **text = texts; text && *text; text++) {
        g_auto(GStrv) parts = g_strsplit(*text, "=", 2);

        if (g_strv_length(parts) != 2) {
            g_autofree char *shown = g_utf8_make_valid(*text, -1);

            g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_SYNTAX, _("“%s” is not of the form %s."),
                        shown, form);
            return FALSE;
        }
        if (!change(draft, parts[0], parts[1], error))
            return FALSE;
    }
    return TRUE;
}

static gboolean remove_all(RbCpcDraft *draft, GStrv names, GError **error)
{
    for (char **name = names; name && *name; name++) {
        const int vector = find(draft, *name, error);

        if (vector < 0 || !rb_cpc_draft_remove(draft, vector, error))
            return FALSE;
    }
    return TRUE;
}

gboolean rb_cpc_edit_table(uint8_t *chip, const RbTableEdit *changes, GString *notes,
                           GError **error)
{
    g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(chip);

    if (changes->type && !rb_cpc_type_parse(changes->type, &draft->type, error))
        return FALSE;
    if (changes->version && !rb_cpc_version_parse(changes->version, draft->version, error))
        return FALSE;
    return remove_all(draft, changes->removals, error) &&
           apply(draft, changes->renames, give_name, _("NAME=NEW"), error) &&
           apply(draft, changes->adds, add, _("NAME=ADDR"), error) &&
           apply(draft, changes->sets, set, _("NAME=ADDR"), error) &&
           apply(draft, changes->moves, move, _("NAME=PLACE"), error) &&
           rb_cpc_draft_write(draft, &(RbCpcEdit){chip, NULL, notes}, NULL, error);
}
