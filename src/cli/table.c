/* rombench-cli table: edits a chip's branch table.
 *
 * Letters and addresses mean what they mean in the input, whatever the order of the options, and
 * added entries take the next letters. */
#include <glib/gi18n.h>
#include <string.h>

#include "board/romplus/board.h"
#include "cli/command.h"
#include "cli/image-options.h"
#include "image/file.h"
#include "rom/findings.h"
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

static void print_findings(const uint8_t *chip)
{
    g_autoptr(RbFlow) flow = rb_table_follow(chip, NULL, 0);
    g_autoptr(GPtrArray) findings = rb_findings_collect(flow, NULL);

    for (guint i = 0; i < findings->len; i++) {
        g_autofree char *line = rb_finding_format(g_ptr_array_index(findings, i));

        g_printerr("%s\n", line);
    }
}

static RbExit refuse_edit(const char *path, GError *error)
{
    g_autofree char *shown = g_filename_display_name(path);

    g_prefix_error(&error, _("Cannot edit “%s”: "), shown);
    rb_command_refuse(error);
    return error->code == RB_ROM_ERROR_UNSAFE && error->domain == RB_ROM_ERROR ? RB_EXIT_FAILED
                                                                               : RB_EXIT_BAD_INPUT;
}

RbExit rb_command_table(int argc, char **argv)
{
    g_auto(RbImageOptions) files = {0};
    g_auto(GStrv) sets = NULL;
    g_auto(GStrv) adds = NULL;
    g_auto(GStrv) removals = NULL;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &files.output, N_("The raw image to write"),
         N_("OUT")},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &sets,
         N_("Point an entry, or the “output” or “input” hook, at an address"), N_("NAME=ADDR")},
        {"add", 0, 0, G_OPTION_ARG_STRING_ARRAY, &adds,
         N_("Add an entry, moving any code that is in its way"), N_("ADDR")},
        {"remove", 0, 0, G_OPTION_ARG_STRING_ARRAY, &removals, N_("Remove an entry"), N_("LETTER")},
        RB_INPUT_OPTIONS(files),
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GString) notes = g_string_new(NULL);
    g_autoptr(GBytes) image = NULL;
    g_autoptr(GError) error = NULL;
    uint8_t chip[ROMPLUS_CHIP_SIZE];
    Request request = {0};
    RbOutput raw;

    if (rb_command_parse(&argc, &argv, _("IMAGE -o OUT"), 1, 1, options, &error) &&
        rb_image_options_get_output(&files, &raw, &error) &&
        rb_file_check_distinct(argv[1], files.output, &error))
        image = rb_image_options_read_chip(&files, argv[1], &error);
    if (!image)
        return rb_command_refuse(error);
    memcpy(chip, g_bytes_get_data(image, NULL), sizeof chip);

    if (!read_table(chip, &request, &error) || !request_each(&request, adds, request_add, &error) ||
        !request_each(&request, sets, request_set, &error) ||
        !request_each(&request, removals, request_remove, &error) ||
        !apply_request(chip, &request, notes, &error))
        return refuse_edit(argv[1], error);
    if (!rb_file_write(files.output, chip, sizeof chip, &error))
        return rb_command_refuse(error);
    g_printerr("%s", notes->str);
    print_findings(chip);
    return RB_EXIT_DONE;
}
