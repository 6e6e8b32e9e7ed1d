#include "project/summary.h"

#include <glib/gi18n.h>

#include "image/checksum.h"
#include "rom/findings.h"
#include "rom/listing.h"
#include "rom/romplus/table.h"

enum {
    PREVIEW_ROW_SIZE = 8,
    MOST_ENTRIES_PREVIEWED = 12,
};

RbSummary rb_summarise(const uint8_t *chip)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(chip, ROMPLUS_CHIP_SIZE);
    g_autoptr(RbFlow) flow = rb_flow_new(chip, NULL);
    g_autoptr(GPtrArray) findings = rb_findings_collect(flow, NULL);
    const guint errors = rb_findings_count(findings, RB_SEVERITY_ERROR);
    RbSummary summary = {
        .crc32 = rb_checksum_crc32(bytes),
        .entries = rb_chip_is_blank(chip) ? 0 : (guint)rb_table_entry_count(chip),
        .findings = errors > 0 ? errors : findings->len,
    };

    if (findings->len > 0)
        summary.health = errors > 0 ? RB_HEALTH_ERRORS : RB_HEALTH_WARNINGS;
    return summary;
}

char *rb_summary_describe(const RbSummary *summary)
{
    /* Translators: the entries in a chip's branch table, then its CRC-32. */
    return g_strdup_printf(ngettext("%u entry · %08x", "%u entries · %08x", summary->entries),
                           summary->entries, summary->crc32);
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

static void preview_table(GString *text, const uint8_t *chip)
{
    const int entries = MIN(rb_table_entry_count(chip), MOST_ENTRIES_PREVIEWED);

    for (int entry = 0; entry < entries; entry++) {
        const uint16_t target = rb_table_target(chip, RB_VECTOR_FIRST_ENTRY + entry);

        g_string_append_printf(text, "%-5s $%04X", rb_table_entry_name(entry), target);
        if (rb_chip_contains(target)) {
            const RbLine line = rb_line_for_instruction(chip, target);

            g_string_append_printf(text, "  %s", line.text);
        }
        g_string_append_c(text, '\n');
    }
    if (entries == 0)
        g_string_append_printf(text, "%s\n", _("No branch table"));
    else if (entries < rb_table_entry_count(chip))
        g_string_append(text, "…\n");
}

char *rb_summary_preview(const uint8_t *chip)
{
    GString *text = g_string_new(NULL);

    preview_table(text, chip);
    for (unsigned row = 0; row < ROMPLUS_CHIP_SIZE; row += PREVIEW_ROW_SIZE) {
        char characters[PREVIEW_ROW_SIZE + 1] = "";

        g_string_append_printf(text, "\n%04X ", ROMPLUS_CHIP_START + row);
        for (unsigned i = 0; i < PREVIEW_ROW_SIZE; i++) {
            const char c = (char)(chip[row + i] & 0x7F);

            g_string_append_printf(text, " %02X", chip[row + i]);
            characters[i] = g_ascii_isprint(c) ? c : '.';
        }
        g_string_append_printf(text, "  %s", characters);
    }
    return g_string_free(text, FALSE);
}
