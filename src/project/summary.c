#include "project/summary.h"

#include <glib/gi18n.h>

#include "image/checksum.h"
#include "rom/analysis.h"

enum {
    PREVIEW_ROW_SIZE = 8,
    MOST_ENTRIES_PREVIEWED = 12,
    ENTRY_WIDTH = 5,
    COMMAND_WIDTH = 13,
};

RbSummary rb_summary_make(const RbBoard *board, const uint8_t *chip, int socket)
{
    return rb_summary_make_placed(board, chip, &(RbPlacement){.socket = socket});
}

RbSummary rb_summary_make_placed(const RbBoard *board, const uint8_t *chip,
                                 const RbPlacement *placement)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(chip, board->chip_size);
    g_autoptr(RbAnalysis) analysis = rb_analysis_new(board, chip, placement, NULL);
    g_autoptr(GArray) entries = rb_format_read_entries(board, chip, analysis->socket);
    const GPtrArray *findings = analysis->findings;
    const guint errors = rb_findings_count(findings, RB_SEVERITY_ERROR);
    RbSummary summary = {
        .crc32 = rb_checksum_crc32(bytes),
        .blank = rb_rom_is_blank(analysis->rom),
        .entries = entries->len,
        .are_commands = rb_format_get(board)->names_in_chip,
        .findings = errors > 0 ? errors : findings->len,
    };

    if (findings->len > 0)
        summary.health = errors > 0 ? RB_HEALTH_ERRORS : RB_HEALTH_WARNINGS;
    return summary;
}

char *rb_summary_count_entries(const RbSummary *summary)
{
    const guint count = summary->entries;

    if (summary->are_commands)
        return g_strdup_printf(ngettext("%u command", "%u commands", count), count);
    return g_strdup_printf(ngettext("%u entry", "%u entries", count), count);
}

char *rb_summary_describe(const RbSummary *summary)
{
    g_autofree char *count = rb_summary_count_entries(summary);

    return g_strdup_printf("%s · %08x", count, summary->crc32);
}

char *rb_summary_describe_health(const RbSummary *summary)
{
    const guint count = summary->findings;

    if (summary->health == RB_HEALTH_ERRORS)
        return g_strdup_printf(ngettext("%u error", "%u errors", count), count);
    if (summary->health == RB_HEALTH_WARNINGS)
        return g_strdup_printf(ngettext("%u warning", "%u warnings", count), count);
    return g_strdup(_("No findings"));
}

char *rb_summary_list_commands(const RbBoard *board, const uint8_t *chip)
{
    g_autoptr(GArray) entries =
        rb_format_get(board)->names_in_chip ? rb_format_read_entries(board, chip, 0) : NULL;
    GString *list = g_string_new(NULL);

    for (guint i = 0; entries && i < entries->len; i++) {
        const char *statement = g_array_index(entries, RbVector, i).statement;

        if (statement)
            g_string_append_printf(list, "%s%s", list->len > 0 ? " " : "", statement);
    }
    return g_string_free(list, FALSE);
}

static void preview_entries(GString *text, const RbBoard *board, RbRom rom, int socket)
{
    const RbChipFormat *format = rb_format_get(board);
    g_autoptr(GArray) entries = rb_format_read_entries(board, rom.bytes, socket);

    for (guint i = 0; i < MIN(entries->len, MOST_ENTRIES_PREVIEWED); i++) {
        const RbVector *entry = &g_array_index(entries, RbVector, i);

        g_string_append_printf(text, "%-*s %s", format->names_in_chip ? COMMAND_WIDTH : ENTRY_WIDTH,
                               format->names_in_chip ? entry->title : entry->name,
                               rb_board_show_address(board, entry->target).text);
        if (rb_rom_contains(rom, entry->target)) {
            const RbLine line = rb_line_for_instruction(format->rules, rom, entry->target);

            g_string_append_printf(text, "  %s", line.text);
        }
        g_string_append_c(text, '\n');
    }
    if (entries->len == 0)
        g_string_append_printf(text, "%s\n", _(format->no_entries));
    else if (entries->len > MOST_ENTRIES_PREVIEWED)
        g_string_append(text, "…\n");
}

char *rb_summary_make_preview(const RbBoard *board, const uint8_t *chip, int socket)
{
    const RbRom rom = rb_format_place(board, chip, socket);
    GString *text = g_string_new(NULL);

    preview_entries(text, board, rom, socket);
    for (unsigned row = rom.start; row < rom.end; row += PREVIEW_ROW_SIZE) {
        char characters[PREVIEW_ROW_SIZE + 1] = "";

        g_string_append_printf(text, "\n%04X ", row);
        for (unsigned i = 0; i < PREVIEW_ROW_SIZE; i++) {
            g_string_append_printf(text, " %02X", rb_rom_byte(rom, row + i));
            characters[i] = rb_format_show_character(board, rb_rom_byte(rom, row + i));
        }
        g_string_append_printf(text, "  %s", characters);
    }
    return g_string_free(text, FALSE);
}
