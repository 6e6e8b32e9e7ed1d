#include "rom/romplus/table-edit.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/romplus/relocation.h"

typedef struct {
    uint16_t target;
    gboolean removed;
} Row;

/* The table as the user wants it. */
typedef struct {
    Row rows[RB_TABLE_MAX_VECTORS];
    int count;
} Request;

static int find_entry(const Request *request, const char *name, GError **error)
{
    const int entries = request->count - RB_VECTOR_FIRST_ENTRY;
    const int entry = rb_table_find_entry(entries, name);
    g_autofree char *shown = g_utf8_make_valid(name, -1);

    if (entry >= 0)
        return RB_VECTOR_FIRST_ENTRY + entry;
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("The table has no entry “%s”. Its last is %s."), shown,
                rb_table_entry_name(entries - 1));
    return -1;
}

static gboolean request_add(Request *request, const char *address, GError **error)
{
    if (request->count == RB_TABLE_MAX_VECTORS) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("The table is full: there is no character left for another entry."));
        return FALSE;
    }
    return rb_address_parse(address, &request->rows[request->count++].target, error);
}

static gboolean request_set(Request *request, const char *assignment, GError **error)
{
    const char *equals = strchr(assignment, '=');
    g_autofree char *name = equals ? g_strndup(assignment, (gsize)(equals - assignment)) : NULL;
    int vector;

    if (!name) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("--set takes LETTER=ADDR, output=ADDR or input=ADDR."));
        return FALSE;
    }
    if (g_ascii_strcasecmp(name, "output") == 0)
        vector = RB_VECTOR_OUTPUT;
    else if (g_ascii_strcasecmp(name, "input") == 0)
        vector = RB_VECTOR_INPUT;
    else
        vector = find_entry(request, name, error);
    if (vector < 0)
        return FALSE;
    return rb_address_parse(equals + 1, &request->rows[vector].target, error);
}

static gboolean request_remove(Request *request, const char *name, GError **error)
{
    const int vector = find_entry(request, name, error);

    if (vector >= 0)
        request->rows[vector].removed = TRUE;
    return vector >= 0;
}

static gboolean request_each(Request *request, char **values,
                             gboolean (*apply)(Request *, const char *, GError **), GError **error)
{
    for (char **value = values; value && *value; value++) {
        if (!apply(request, *value, error))
            return FALSE;
    }
    return TRUE;
}

static void drop_removed(Request *request)
{
    int kept = 0;

    for (int vector = 0; vector < request->count; vector++) {
        if (!request->rows[vector].removed)
            request->rows[kept++] = request->rows[vector];
    }
    request->count = kept;
}

/* The table grows while it still has its old targets, so that the code they reach is known. */
static gboolean grow(uint8_t *chip, Request *request, GString *notes, GError **error)
{
    uint8_t starts[ROMPLUS_CHIP_SIZE];

    while (rb_table_vector_count(chip) < request->count) {
        memset(starts, 0, sizeof starts);
        for (int vector = 0; vector < request->count; vector++) {
            if (rb_chip_contains(request->rows[vector].target))
                starts[request->rows[vector].target - ROMPLUS_CHIP_START] = 1;
        }

        g_autoptr(RbRelocation) relocation = rb_table_plan_entry(
            chip, starts, request->rows[rb_table_vector_count(chip)].target, error);

        if (!relocation)
            return FALSE;
        memcpy(chip, relocation->after, ROMPLUS_CHIP_SIZE);
        for (int vector = 0; vector < request->count; vector++)
            request->rows[vector].target =
                rb_relocation_follow(relocation, request->rows[vector].target);
        if (rb_relocation_moves_code(relocation)) {
            g_autofree char *description = rb_relocation_describe(relocation);

            g_string_append_printf(notes, "%s\n", description);
        }
    }
    return TRUE;
}

static gboolean apply_request(uint8_t *chip, Request *request, GString *notes, GError **error)
{
    drop_removed(request);
    while (rb_table_vector_count(chip) > request->count) {
        if (!rb_table_remove_entry(chip, rb_table_entry_count(chip) - 1, error))
            return FALSE;
    }
    if (!grow(chip, request, notes, error))
        return FALSE;
    for (int vector = 0; vector < request->count; vector++)
        rb_table_set_target(chip, vector, request->rows[vector].target);
    return TRUE;
}

static gboolean read_table(const uint8_t *chip, Request *request, GError **error)
{
    g_autoptr(RbFlow) flow = rb_table_follow(chip, NULL, 0);

    if (!rb_flow_trusts_length(flow)) {
        g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE,
                    _("The branch table’s length, $%02X, is wrong. “rombench-cli inspect” says "
                      "more."),
                    rb_chip_byte(chip, RB_TABLE_LENGTH_ADDRESS));
        return FALSE;
    }
    for (; request->count < flow->vector_count; request->count++)
        request->rows[request->count].target = rb_table_target(chip, request->count);
    return TRUE;
}

gboolean rb_table_edit(uint8_t *chip, const RbTableEdit *edit, GString *notes, GError **error)
{
    Request request = {0};

    return read_table(chip, &request, error) &&
           request_each(&request, edit->adds, request_add, error) &&
           request_each(&request, edit->sets, request_set, error) &&
           request_each(&request, edit->removals, request_remove, error) &&
           apply_request(chip, &request, notes, error);
}
