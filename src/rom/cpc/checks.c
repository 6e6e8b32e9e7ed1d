/* rom-type, name-table, name-unterminated, missing-jump and entry-target. */
#include "rom/cpc/checks.h"

#include <glib/gi18n.h>
#include <string.h>

#include "rom/cpc/checksum.h"
#include "rom/symbols.h"

char *rb_cpc_check_call(const RbCheck *check, const RbCpcTable *table, int vector)
{
    g_autofree char *name = rb_cpc_name_show(rb_cpc_table_name(table, check->flow->chip, vector));

    return g_strdup_printf(vector == RB_CPC_VECTOR_INIT ? _("“%s”") : "|%s", name);
}

void rb_cpc_check_offer(RbCheck *check, RbFinding *finding, const RbCpcDraft *draft,
                        const char *label)
{
    uint8_t chip[CPC_ROM_SIZE];

    if (rb_cpc_draft_write(draft, &(RbCpcEdit){chip}, check->flow, NULL))
        memcpy(rb_check_offer(check, finding, "%s", label), chip, sizeof chip);
}

void rb_cpc_check_offer_bytes(RbCheck *check, RbFinding *finding, unsigned address,
                              const uint8_t *bytes, size_t count, const char *label)
{
    uint8_t *chip = rb_check_offer(check, finding, "%s", label);

    memcpy(rb_cpc_at(chip, address), bytes, count);
    rb_cpc_keep_checksum(check->flow->chip, chip, NULL);
}

static void check_type(RbCheck *check, const RbCpcTable *table)
{
    if (rb_cpc_type_id(table->type))
        return;

    RbFinding *finding = rb_check_report(
        check, "rom-type", RB_SEVERITY_ERROR, CPC_ROM_TYPE,
        _("The type is &%02X, but it must be &01 for a background ROM, &00 for a foreground ROM or "
          "&02 for an extension ROM."),
        table->type);

    if (table->state == RB_CPC_NAMES_WHOLE && rb_cpc_table_count_jumps(table) > 0)
        rb_cpc_check_offer_bytes(check, finding, CPC_ROM_TYPE, &(uint8_t){CPC_ROM_BACKGROUND}, 1,
                                 _("Make It a Background ROM"));
}

/* Whether the byte is erased or zero, and nothing is known to use it. */
static gboolean can_end_table(const RbFlow *flow, unsigned address)
{
    return rb_rom_contains(flow->rom, address) &&
           !rb_flow_has(flow, address, RB_MARK_OPCODE | RB_MARK_OPERAND | RB_MARK_DATA) &&
           (rb_rom_byte(flow->rom, address) == 0 || rb_rom_byte(flow->rom, address) == RB_ERASED);
}

/* The characters after the last whole name, if they are a name that has a jump. */
static unsigned count_loose_characters(const RbFlow *flow, const RbCpcTable *table)
{
    unsigned count = 0;

    if (!rb_cpc_table_has_spare_jump(table, flow->chip))
        return 0;
    while (rb_rom_contains(flow->rom, table->names_end + count) &&
           !rb_flow_is_code(flow, table->names_end + count) &&
           g_ascii_isprint(rb_rom_byte(flow->rom, table->names_end + count)))
        count++;
    return count <= CPC_LONGEST_NAME ? count : 0;
}

static void report_loose_name(RbCheck *check, const RbCpcTable *table, unsigned count)
{
    const RbRom rom = check->flow->rom;
    const unsigned last = table->names_end + count - 1;
    g_autofree char *name =
        rb_cpc_name_show((RbCpcName){&rom.bytes[table->names_end - rom.start], count});
    RbFinding *finding = rb_check_report(
        check, "name-unterminated", RB_SEVERITY_ERROR, table->names_end,
        _("The name “%s” has no end: its last character must have bit 7 set."), name);

    if (can_end_table(check->flow, last + 1))
        rb_cpc_check_offer_bytes(check, finding, last,
                                 (const uint8_t[]){rb_rom_byte(rom, last) | CPC_LAST_CHARACTER, 0},
                                 2, _("End the Name"));
}

static void report_unended(RbCheck *check, const RbCpcTable *table)
{
    RbFinding *finding = rb_check_report(
        check, "name-unterminated", RB_SEVERITY_ERROR, MIN(table->names_end, UINT16_MAX),
        _("The name table has no end: a zero must follow its last name."));

    if (rb_cpc_table_count_jumps(table) == table->count) {
        g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(check->flow->chip);

        rb_cpc_draft_vector(draft, RB_CPC_VECTOR_INIT)->has_new_name = TRUE;
        rb_cpc_check_offer(check, finding, draft, _("End the Table"));
    }
}

static void check_name_table(RbCheck *check, const RbCpcTable *table)
{
    const unsigned loose =
        table->state == RB_CPC_NAMES_UNENDED ? count_loose_characters(check->flow, table) : 0;

    if (table->state == RB_CPC_NAMES_OUTSIDE)
        rb_check_report(check, "name-table", RB_SEVERITY_ERROR, CPC_ROM_NAMES,
                        _("The name table is said to be at &%04X, but it must be in the ROM, after "
                          "the jump block. Was the code assembled for &C000?"),
                        table->names);
    else if (table->state == RB_CPC_NAMES_UNENDED && table->count == RB_CPC_MOST_VECTORS)
        rb_check_report(check, "name-unterminated", RB_SEVERITY_ERROR, table->names,
                        _("The name table has no end within 255 commands, and no more are read."));
    else if (loose > 0)
        report_loose_name(check, table, loose);
    else if (table->count == 0)
        rb_check_report(check, "name-table", RB_SEVERITY_ERROR, CPC_ROM_NAMES,
                        _("There is no name at &%04X, where the name table is said to be. Even the "
                          "initialisation entry needs one."),
                        table->names);
    else if (table->state == RB_CPC_NAMES_UNENDED)
        report_unended(check, table);
}

static void check_jump_count(RbCheck *check, const RbCpcTable *table, int jumps)
{
    if (jumps == table->count)
        return;

    const int missing = table->count - jumps;
    g_autofree char *first = rb_cpc_check_call(check, table, jumps);
    RbFinding *finding = rb_check_report(
        check, "missing-jump", RB_SEVERITY_ERROR, rb_cpc_slot_address(jumps),
        ngettext("%d name has no jump: %s. Calling it would run whatever is at &%04X.",
                 "%d names have no jump, from %s on. Calling that would run whatever is at &%04X.",
                 (gulong)missing),
        missing, first, rb_cpc_slot_address(jumps));

    finding->vector = jumps;
    if (jumps > 0) {
        g_autoptr(RbCpcDraft) draft = rb_cpc_draft_new(check->flow->chip);

        g_array_set_size(draft->vectors, (guint)jumps);
        rb_cpc_check_offer(check, finding, draft,
                           ngettext("Remove the Name", "Remove the Names", (gulong)missing));
    }
}

static void check_target(RbCheck *check, const RbCpcTable *table, int vector)
{
    const RbRom rom = check->flow->rom;
    const uint16_t slot = rb_cpc_slot_address(vector);
    const uint16_t target = table->vectors[vector].target;
    const gboolean is_other_slot = target != slot && target >= CPC_ROM_JUMPS &&
                                   target < rb_cpc_slot_address(rb_cpc_table_count_jumps(table)) &&
                                   (target - CPC_ROM_JUMPS) % RB_CPC_JUMP_LENGTH == 0;
    g_autofree char *message = NULL;

    if (table->vectors[vector].slot != RB_CPC_SLOT_JUMP || is_other_slot ||
        rb_symbol_at(&rb_cpc_board, target))
        return;

    g_autofree char *name = rb_cpc_check_call(check, table, vector);

    if (!rb_rom_contains(rom, target))
        message = g_strdup_printf(
            _("%s leads to &%04X, which is outside the ROM and is no firmware routine."), name,
            target);
    else if (rb_cpc_table_covers(table, target))
        message = g_strdup_printf(_("%s leads to &%04X, which is part of the ROM’s table."), name,
                                  target);
    else if (rb_rom_byte(rom, target) == RB_ERASED)
        message = g_strdup_printf(_("%s leads to &%04X, where the ROM is erased."), name, target);
    if (message)
        rb_check_report(check, "entry-target", RB_SEVERITY_ERROR, slot, "%s", message)->vector =
            vector;
}

void rb_cpc_check(RbCheck *check)
{
    RbCpcTable table;

    if (rb_check_blank(check))
        return;
    rb_cpc_table_read(&table, check->flow->chip);
    check_type(check, &table);
    rb_cpc_check_neighbours(check, &table);
    /* The firmware reads no more of an extension ROM than its type. */
    if (table.type == CPC_ROM_EXTENSION)
        return;

    const int jumps = rb_cpc_table_count_jumps(&table);

    check_name_table(check, &table);
    check_jump_count(check, &table, jumps);
    for (int vector = 0; vector < jumps; vector++)
        check_target(check, &table, vector);
    rb_cpc_check_names(check, &table);
}
