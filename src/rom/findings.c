#include "rom/findings.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/romplus/checks.h"
#include "rom/romplus/new-chip.h"

static void fix_free(RbFix *fix)
{
    g_free(fix->label);
    g_free(fix);
}

static void finding_free(gpointer data)
{
    RbFinding *finding = data;

    g_clear_pointer(&finding->fix, fix_free);
    g_free(finding->message);
    g_free(finding);
}

RbFinding *rb_check_report(RbCheck *check, RbFindingRule rule, RbSeverity severity,
                           unsigned address, const char *format, ...)
{
    RbFinding *finding;
    va_list arguments;

    for (guint i = 0; i < check->findings->len; i++) {
        finding = g_ptr_array_index(check->findings, i);
        if (finding->rule == rule && finding->address == address)
            return finding;
    }
    finding = g_new(RbFinding, 1);
    va_start(arguments, format);
    *finding = (RbFinding){rule, severity, (uint16_t)address, RB_NO_VECTOR,
                           g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_ptr_array_add(check->findings, finding);
    return finding;
}

uint8_t *rb_check_offer(RbCheck *check, RbFinding *finding, const char *format, ...)
{
    va_list arguments;

    g_clear_pointer(&finding->fix, fix_free);
    finding->fix = g_new(RbFix, 1);
    va_start(arguments, format);
    finding->fix->label = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    finding->fix->removed_entry = RB_NO_ENTRY;
    return memcpy(finding->fix->chip, check->flow->chip, ROMPLUS_CHIP_SIZE);
}

static void report_blank(RbCheck *check)
{
    RbFinding *finding = rb_check_report(
        check, RB_FINDING_BLANK_CHIP, RB_SEVERITY_ERROR, ROMPLUS_CHIP_START,
        _("Every byte is $%02X, so there is no branch table and no code. If this is a dump, the "
          "chip was erased or the programmer did not read it."),
        check->flow->chip[0]);

    rb_new_chip_blank(rb_check_offer(check, finding, _("Write a Table")));
}

static int compare_findings(gconstpointer a, gconstpointer b)
{
    const RbFinding *first = *(RbFinding *const *)a;
    const RbFinding *second = *(RbFinding *const *)b;

    if (first->severity != second->severity)
        return first->severity == RB_SEVERITY_ERROR ? -1 : 1;
    return first->address - second->address;
}

GPtrArray *rb_findings_collect(const RbFlow *flow, const RbPlacement *placement)
{
    static const RbPlacement nowhere = {0};
    RbCheck check = {flow, placement ? placement : &nowhere,
                     g_ptr_array_new_with_free_func(finding_free)};

    if (rb_chip_is_blank(flow->chip)) {
        report_blank(&check);
        return check.findings;
    }
    rb_check_table(&check);
    rb_check_release(&check);
    rb_check_top_page(&check);
    rb_check_scratch(&check);
    rb_check_pair(&check);
    g_ptr_array_sort(check.findings, compare_findings);
    return check.findings;
}

guint rb_findings_count(const GPtrArray *findings, RbSeverity severity)
{
    guint count = 0;

    for (guint i = 0; i < findings->len; i++) {
        const RbFinding *finding = g_ptr_array_index(findings, i);

        count += finding->severity == severity;
    }
    return count;
}

char *rb_finding_format(const RbFinding *finding)
{
    return g_strdup_printf("$%04X: %s: %s: %s", finding->address,
                           rb_severity_name(finding->severity), rb_finding_rule_name(finding->rule),
                           finding->message);
}

const char *rb_finding_rule_name(RbFindingRule rule)
{
    static const char *const names[] = {
        [RB_FINDING_TABLE_LENGTH] = "table-length",
        [RB_FINDING_ENTRY_TARGET] = "entry-target",
        [RB_FINDING_HOOK_TARGET] = "hook-target",
        [RB_FINDING_BLANK_CHIP] = "blank-chip",
        [RB_FINDING_CFFF_REFERENCE] = "cfff-reference",
        [RB_FINDING_TOP_PAGE] = "top-page",
        [RB_FINDING_SCRATCH_AREA] = "scratch-area",
        [RB_FINDING_PAIR_MISMATCH] = "pair-mismatch",
    };

    return names[rule];
}

const char *rb_severity_name(RbSeverity severity)
{
    return severity == RB_SEVERITY_ERROR ? "error" : "warning";
}
