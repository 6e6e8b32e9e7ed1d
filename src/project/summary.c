#include "project/summary.h"

#include <glib/gi18n.h>

#include "image/checksum.h"
#include "rom/findings.h"
#include "rom/table.h"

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
