/* rombench-cli inspect: a chip's table, its map and its findings. */
#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <stdio.h>

#include "board/romplus/board.h"
#include "cli/command.h"
#include "cli/image-options.h"
#include "image/checksum.h"
#include "rom/findings.h"
#include "rom/map.h"
#include "rom/romplus/flow.h"
#include "rom/symbols.h"

enum {
    NAME_WIDTH = 12
};

typedef struct {
    GBytes *image;
    const RbFlow *flow;
    RbMap map;
    const GPtrArray *findings;
} Report;

static int entry_count(const Report *report)
{
    return MAX(report->flow->vector_count - RB_VECTOR_FIRST_ENTRY, 0);
}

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

static void print_json(const Report *report)
{
    static const char *const uses[] = {
        [RB_USE_TABLE] = "table",
        [RB_USE_CODE] = "code",
        [RB_USE_DATA] = "data",
        [RB_USE_FREE] = "free",
    };
    const uint8_t *chip = report->flow->chip;
    g_autoptr(JsonBuilder) json = json_builder_new();

    json_builder_begin_object(json);
    add_hex(json, "crc32", 8, rb_checksum_crc32(report->image));
    add_hex(json, "output_hook", 4, rb_table_target(chip, RB_VECTOR_OUTPUT));
    add_hex(json, "input_hook", 4, rb_table_target(chip, RB_VECTOR_INPUT));
    json_builder_begin_array(json_builder_set_member_name(json, "entries"));
    for (int entry = 0; entry < entry_count(report); entry++) {
        json_builder_begin_object(json);
        add_string(json, "name", rb_table_entry_name(entry));
        add_hex(json, "address", 4, rb_table_target(chip, RB_VECTOR_FIRST_ENTRY + entry));
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    json_builder_begin_object(json_builder_set_member_name(json, "bytes"));
    for (RbUse use = 0; use < RB_USE_COUNT; use++)
        json_builder_add_int_value(json_builder_set_member_name(json, uses[use]),
                                   report->map.totals[use]);
    json_builder_end_object(json);
    add_findings(json, report->findings);
    json_builder_end_object(json);

    g_autoptr(JsonNode) root = json_builder_get_root(json);
    g_autofree char *text = json_to_string(root, TRUE);

    /* JSON is UTF-8 in every locale, so it does not go through g_print(). */
    puts(text);
}

/* printf() would count bytes, and so misalign a translated name. */
static void print_name(const char *name)
{
    g_print("%s%*s ", name, (int)MAX(NAME_WIDTH - g_utf8_strlen(name, -1), 0), "");
}

static void print_vector(const char *name, const uint8_t *chip, int vector)
{
    const uint16_t target = rb_table_target(chip, vector);
    const RbSymbol *symbol = rb_symbol_at(&rb_romplus_board, target);

    print_name(name);
    g_print("$%04X", target);
    if (symbol)
        g_print("  %s, %s", symbol->name, _(symbol->summary));
    g_print("\n");
}

static void print_text(const Report *report)
{
    const uint8_t *chip = report->flow->chip;

    print_vector(_("Output hook"), chip, RB_VECTOR_OUTPUT);
    print_vector(_("Input hook"), chip, RB_VECTOR_INPUT);
    for (int entry = 0; entry < entry_count(report); entry++) {
        g_autofree char *name = g_strdup_printf(_("Entry %s"), rb_table_entry_name(entry));

        print_vector(name, chip, RB_VECTOR_FIRST_ENTRY + entry);
    }
    g_print("\n");
    for (RbUse use = 0; use < RB_USE_COUNT; use++) {
        const int total = report->map.totals[use];

        print_name(rb_use_describe(use));
        g_print(ngettext("%d byte\n", "%d bytes\n", (gulong)total), total);
    }
    print_name("CRC32");
    g_print("%08X\n\n", rb_checksum_crc32(report->image));

    if (report->findings->len == 0)
        g_print("%s\n", _("No findings."));
    for (guint i = 0; i < report->findings->len; i++) {
        g_autofree char *line = rb_finding_format(g_ptr_array_index(report->findings, i));

        g_print("%s\n", line);
    }
}

static gboolean parse_number(const char *option, const char *text, unsigned most, int *number,
                             GError **error)
{
    guint64 value = 0;

    if (text && !g_ascii_string_to_unsigned(text, 10, 1, most, &value, NULL)) {
        g_autofree char *shown = g_filename_display_name(text);

        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s takes a number from 1 to %u, not “%s”."), option, most, shown);
        return FALSE;
    }
    *number = (int)value;
    return TRUE;
}

/* Reads each N=IMAGE into the placement. `images` keeps them. */
static gboolean read_neighbours(char **neighbours, RbPlacement *placement, GPtrArray *images,
                                GError **error)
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
        if (!parse_number("--with", parts[0], ROMPLUS_SOCKETS, &socket, error))
            return FALSE;
        image = rb_image_read_chip(parts[1], ROMPLUS_CHIP_SIZE, RB_BANK_UNCHOSEN, error);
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
        {"socket", 0, 0, G_OPTION_ARG_STRING, &socket, N_("The socket that the chip is for"), "N"},
        {"slot", 0, 0, G_OPTION_ARG_STRING, &slot, N_("The slot that the card is in"), "N"},
        {"with", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &neighbours,
         N_("Another chip on the card, for checking a pair"), N_("N=IMAGE")},
        {"json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_("Print JSON"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GPtrArray) images = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(GBytes) image = NULL;
    g_autoptr(GError) error = NULL;
    RbPlacement placement = {0};

    if (rb_command_parse(&argc, &argv, _("IMAGE"), 1, 1, options, &error) &&
        parse_number("--socket", socket, ROMPLUS_SOCKETS, &placement.socket, &error) &&
        parse_number("--slot", slot, ROMPLUS_LAST_SLOT, &placement.slot, &error) &&
        read_neighbours(neighbours, &placement, images, &error))
        image = rb_image_options_read_chip(&input, argv[1], &error);
    if (!image)
        return rb_command_refuse(error);

    g_autoptr(RbFlow) flow = rb_table_follow(g_bytes_get_data(image, NULL), NULL, 0);
    g_autoptr(GPtrArray) findings = rb_findings_collect(flow, &placement);
    Report report = {image, flow, .findings = findings};

    rb_map_init(&report.map, flow);
    if (as_json)
        print_json(&report);
    else
        print_text(&report);
    return rb_findings_count(findings, RB_SEVERITY_ERROR) > 0 ? RB_EXIT_FAILED : RB_EXIT_DONE;
}
