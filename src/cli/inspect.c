/* rombench-cli inspect: a chip's vectors, its map and its findings. */
#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <stdio.h>

#include "cli/command.h"
#include "cli/image-options.h"
#include "image/checksum.h"
#include "project/source.h"
#include "rom/analysis.h"
#include "rom/symbols.h"

enum {
    NAME_WIDTH = 12,
    COMMAND_WIDTH = 17, /* For a command that the chip names. */
};

static void add_string(JsonBuilder *json, const char *name, const char *value)
{
    json_builder_set_member_name(json, name);
    json_builder_add_string_value(json, value);
}

static void add_hex(JsonBuilder *json, const char *name, int digits, unsigned value)
{
    g_autofree char *text = g_strdup_printf("%0*X", digits, value);

    add_string(json, name, text);
}

static void add_facts(JsonBuilder *json, const RbAnalysis *analysis)
{
    g_autoptr(GArray) facts = rb_format_read_facts(analysis->board, analysis->rom);

    for (guint i = 0; i < facts->len; i++) {
        const RbFact *fact = &g_array_index(facts, RbFact, i);

        add_string(json, fact->key, fact->value);
    }
}

static void add_vectors(JsonBuilder *json, const RbAnalysis *analysis)
{
    const int hooks = analysis->format->hook_count;

    for (int hook = 0; hook < hooks; hook++)
        add_hex(json, analysis->vectors[hook].name, 4, analysis->vectors[hook].target);
    json_builder_begin_array(json_builder_set_member_name(json, "entries"));
    for (int vector = hooks; vector < analysis->vector_count; vector++) {
        json_builder_begin_object(json);
        add_string(json, "name", analysis->vectors[vector].name);
        add_hex(json, "address", 4, analysis->vectors[vector].target);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void add_findings(JsonBuilder *json, const GPtrArray *findings)
{
    json_builder_begin_array(json_builder_set_member_name(json, "findings"));
    for (guint i = 0; i < findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(findings, i);

        json_builder_begin_object(json);
        add_string(json, "rule", finding->rule);
        add_string(json, "severity", rb_severity_name(finding->severity));
        add_hex(json, "address", 4, finding->address);
        add_string(json, "message", finding->message);
        if (finding->fix)
            add_string(json, "fix", finding->fix->label);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void print_json(const RbAnalysis *analysis, guint32 crc32)
{
    static const char *const uses[] = {
        [RB_USE_TABLE] = "table",
        [RB_USE_CODE] = "code",
        [RB_USE_DATA] = "data",
        [RB_USE_FREE] = "free",
    };
    g_autoptr(JsonBuilder) json = json_builder_new();

    json_builder_begin_object(json);
    add_hex(json, "crc32", 8, crc32);
    if (rb_board_has_fixed_sockets(analysis->board))
        add_string(json, "socket", rb_board_get_socket(analysis->board, analysis->socket)->id);
    add_facts(json, analysis);
    add_vectors(json, analysis);
    json_builder_begin_object(json_builder_set_member_name(json, "bytes"));
    for (RbUse use = 0; use < RB_USE_COUNT; use++)
        json_builder_add_int_value(json_builder_set_member_name(json, uses[use]),
                                   analysis->map.totals[use]);
    json_builder_end_object(json);
    add_findings(json, analysis->findings);
    json_builder_end_object(json);

    g_autoptr(JsonNode) root = json_builder_get_root(json);
    g_autofree char *text = json_to_string(root, TRUE);

    /* JSON is UTF-8 in every locale, so it does not go through g_print(). */
    puts(text);
}

/* printf() would count bytes, and so misalign a translated name. */
static void print_name(const RbAnalysis *analysis, const char *name)
{
    const int width = analysis->format->names_in_chip ? COMMAND_WIDTH : NAME_WIDTH;

    g_print("%s%*s ", name, (int)MAX(width - g_utf8_strlen(name, -1), 0), "");
}

static void print_vector(const RbAnalysis *analysis, const RbVector *vector)
{
    const RbBoard *board = analysis->board;
    const RbSymbol *symbol = rb_symbol_at(board, vector->target);

    print_name(analysis, vector->title);
    g_print("%s", rb_board_show_address(board, vector->target).text);
    if (symbol)
        g_print("  %s, %s", symbol->name, _(symbol->summary));
    g_print("\n");
}

static void print_facts(const RbAnalysis *analysis)
{
    g_autoptr(GArray) facts = rb_format_read_facts(analysis->board, analysis->rom);

    for (guint i = 0; i < facts->len; i++) {
        print_name(analysis, g_array_index(facts, RbFact, i).title);
        g_print("%s\n", g_array_index(facts, RbFact, i).text);
    }
    if (facts->len > 0)
        g_print("\n");
}

static void print_text(const RbAnalysis *analysis, guint32 crc32)
{
    if (rb_board_has_fixed_sockets(analysis->board)) {
        g_autofree char *socket = rb_board_name_socket(analysis->board, analysis->socket);

        print_name(analysis, _("Socket"));
        g_print("%s\n", socket);
    }
    print_facts(analysis);
    for (int vector = 0; vector < analysis->vector_count; vector++)
        print_vector(analysis, &analysis->vectors[vector]);
    if (analysis->vector_count == 0)
        g_print("%s\n", _(analysis->format->no_entries));
    g_print("\n");
    for (RbUse use = rb_analysis_first_use(analysis); use < RB_USE_COUNT; use++) {
        const int total = analysis->map.totals[use];

        print_name(analysis, rb_use_describe(use));
        g_print(ngettext("%d byte\n", "%d bytes\n", (gulong)total), total);
    }
    print_name(analysis, "CRC32");
    g_print("%08X\n\n", crc32);

    if (analysis->findings->len == 0)
        g_print("%s\n", _("No findings."));
    for (guint i = 0; i < analysis->findings->len; i++) {
        g_autofree char *line =
            rb_finding_format(analysis->board, g_ptr_array_index(analysis->findings, i));

        g_print("%s\n", line);
    }
}

static gboolean parse_number(const char *option, const char *text, int most, int *number,
                             GError **error)
{
    guint64 value = 0;

    if (text && !g_ascii_string_to_unsigned(text, 10, 1, (guint64)most, &value, NULL)) {
        g_autofree char *shown = g_filename_display_name(text);

        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s takes a number from 1 to %u, not “%s”."), option, (unsigned)most, shown);
        return FALSE;
    }
    *number = (int)value;
    return TRUE;
}

static gboolean parse_socket(const RbBoard *board, const char *option, const char *text,
                             int *socket, GError **error)
{
    if (rb_board_has_fixed_sockets(board))
        return rb_board_parse_socket(board, text, socket, error);
    return parse_number(option, text, board->socket_count, socket, error);
}

static gboolean parse_slot(const RbBoard *board, const char *text, int *slot, GError **error)
{
    if (text && !rb_board_has_slots(board)) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("The %s has no slots, so --slot does not apply."), board->name);
        return FALSE;
    }
    return parse_number("--slot", text, board->slots.last, slot, error);
}

/* Reads each N=IMAGE into the placement. `images` keeps them. */
static gboolean read_neighbours(const RbBoard *board, char **neighbours, RbPlacement *placement,
                                GPtrArray *images, GError **error)
{
    for (char **neighbour = neighbours; neighbour && *neighbour; neighbour++) {
        g_auto(GStrv) parts = g_strsplit(*neighbour, "=", 2);
        GBytes *image;
        int socket;

        if (!placement->socket || g_strv_length(parts) != 2) {
            g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                        _("--with takes N=IMAGE, and needs --socket too."));
            return FALSE;
        }
        if (!parse_socket(board, "--with", parts[0], &socket, error))
            return FALSE;
        image = rb_source_read_chip(board, socket, parts[1], RB_BANK_UNCHOSEN, error);
        if (!image)
            return FALSE;
        g_ptr_array_add(images, image);
        placement->chips[socket] = g_bytes_get_data(image, NULL);
    }
    return TRUE;
}

RbExit rb_command_inspect(int argc, char **argv)
{
    g_auto(RbImageOptions) input = {0};
    g_autofree char *socket = NULL;
    g_autofree char *slot = NULL;
    g_auto(GStrv) neighbours = NULL;
    gboolean as_json = FALSE;
    const GOptionEntry options[] = {
        RB_INPUT_OPTIONS(input),
        {"socket", 0, 0, G_OPTION_ARG_STRING, &socket, N_("The socket that the chip is for"),
         N_("SOCKET")},
        {"slot", 0, 0, G_OPTION_ARG_STRING, &slot, N_("The slot that the card is in"), "N"},
        {"with", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &neighbours,
         N_("Another chip on the board, for checking a pair or the names"), N_("N=IMAGE")},
        {"json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_("Print JSON"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GPtrArray) images = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(GBytes) image = NULL;
    g_autoptr(GError) error = NULL;
    const RbBoard *board = NULL;
    RbPlacement placement = {0};

    if (rb_command_parse(&argc, &argv, _("IMAGE"), 1, 1, options, &error))
        board = rb_image_options_choose_board(&input, argv[1], &error);
    if (board && parse_socket(board, "--socket", socket, &placement.socket, &error) &&
        parse_slot(board, slot, &placement.slot, &error) &&
        read_neighbours(board, neighbours, &placement, images, &error))
        image = rb_image_options_locate_chip(&input, argv[1], &placement.socket, &error);
    if (!image)
        return rb_command_refuse(error);

    g_autoptr(RbAnalysis) analysis =
        rb_analysis_new(board, g_bytes_get_data(image, NULL), &placement, NULL);

    if (as_json)
        print_json(analysis, rb_checksum_crc32(image));
    else
        print_text(analysis, rb_checksum_crc32(image));
    return rb_findings_count(analysis->findings, RB_SEVERITY_ERROR) > 0 ? RB_EXIT_FAILED
                                                                        : RB_EXIT_DONE;
}
