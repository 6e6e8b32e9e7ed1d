#include "rom/findings.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/check.h"
#include "rom/flow-rules.h"
#include "rom/format.h"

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

RbFinding *rb_check_report(RbCheck *check, const char *rule, RbSeverity severity, unsigned address,
                           const char *format, ...)
{
    RbFinding *finding;
    va_list arguments;

    for (guint i = 0; i < check->findings->len; i++) {
        finding = g_ptr_array_index(check->findings, i);
        if (g_str_equal(finding->rule, rule) && finding->address == address)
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
    return memcpy(finding->fix->chip, check->flow->chip, rb_rom_size(check->flow->rom));
}

gboolean rb_check_blank(RbCheck *check)
{
    const RbRom rom = check->flow->rom;
    const RbBoard *board = check->flow->rules->board;
    const RbChipFormat *format = rb_format_get(board);

    if (!rb_rom_is_blank(rom))
        return FALSE;

    g_autofree char *byte = g_strdup_printf("%c%02X", board->hex_mark, rom.bytes[0]);
    RbFinding *finding = rb_check_report(
        check, "blank-chip", RB_SEVERITY_ERROR, rom.start,
        format->edit_table
            ? _("Every byte is %s, so there is no branch table and no code. If this is a dump, the "
                "chip was erased or the programmer did not read it.")
            : _("Every byte is %s, so there is no code. If this is a dump, the chip was erased or "
                "the programmer did not read it."),
        byte);

    if (format->edit_table)
        format->make_new(rb_check_offer(check, finding, _("Write a Table")));
    return TRUE;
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

    rb_format_get(flow->rules->board)->check(&check);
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

char *rb_finding_format(const RbBoard *board, const RbFinding *finding)
{
    return g_strdup_printf("%s: %s: %s: %s", rb_board_show_address(board, finding->address).text,
                           rb_severity_name(finding->severity), finding->rule, finding->message);
}

const char *rb_severity_name(RbSeverity severity)
{
    return severity == RB_SEVERITY_ERROR ? "error" : "warning";
}
