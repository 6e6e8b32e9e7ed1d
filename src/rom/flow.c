#include "rom/flow.h"

#include <string.h>

#include "rom/flow-rules.h"

static void follow_all(RbFlow *flow, const uint8_t *coverage, uint16_t extra)
{
    const RbInstructionSet *set = flow->rules->instructions;
    gpointer walker = set->new_walker(flow);

    for (int vector = 0; vector < flow->vector_count; vector++)
        set->follow(walker, flow->targets[vector], flow->rules->ram_at_entry);
    set->follow(walker, extra, flow->rules->ram_at_entry);

    /* Coverage may date from before an edit, so it does not overrule what was found above. */
    for (unsigned offset = 0; coverage && offset < rb_rom_size(flow->rom); offset++) {
        const uint16_t address = (uint16_t)(flow->rom.start + offset);

        if (coverage[offset] && !rb_flow_is_code(flow, address))
            set->follow(walker, address, RB_RAM_UNKNOWN);
    }
    set->free_walker(walker);
}

/* Marks what the code reads. Returns whether any of it has been taken for an instruction. */
static gboolean mark_data(RbFlow *flow)
{
    gboolean conflict = FALSE;

    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *read = rb_flow_reference(flow, i);

        if (read->kind != RB_REFERENCE_READ || !rb_flow_sees_chip(flow, read->target, read->ram))
            continue;
        if (flow->rules->instructions->glance(flow->rom, read->from).is_probe)
            continue;
        rb_flow_mark(flow, read->target, RB_MARK_DATA);
        conflict |= rb_flow_has(flow, read->target, RB_MARK_OPCODE);
    }
    return conflict;
}

static void keep_only_data(RbFlow *flow)
{
    for (size_t offset = 0; offset < rb_rom_size(flow->rom); offset++)
        flow->marks[offset] &= RB_MARK_DATA | RB_MARK_NAME;
    g_array_set_size(flow->references, 0);
    g_array_set_size(flow->control_writes, 0);
    flow->has_computed_jump = FALSE;
}

/* Both kinds of record begin with the instruction's address. */
static int compare_from(gconstpointer a, gconstpointer b)
{
    return *(const uint16_t *)a - *(const uint16_t *)b;
}

RbFlow *rb_flow_follow(const RbFlowRules *rules, RbRom rom, const RbFlowStarts *starts,
                       const uint8_t *coverage)
{
    RbFlow *flow = g_new0(RbFlow, 1);

    flow->rules = rules;
    flow->rom = (RbRom){memcpy(flow->chip, rom.bytes, rb_rom_size(rom)), rom.start, rom.end};
    flow->visible_end = rules->ram_at_entry == RB_RAM_ON ? rom.start + rules->ram_offset : rom.end;
    flow->table_end = starts->table_end;
    flow->vector_count = starts->vector_count;
    memcpy(flow->targets, starts->targets, sizeof flow->targets);
    flow->references = g_array_new(FALSE, FALSE, sizeof(RbReference));
    flow->control_writes = g_array_new(FALSE, FALSE, sizeof(RbControlWrite));
    for (unsigned address = starts->names; address < starts->names_end; address++)
        rb_flow_mark(flow, address, RB_MARK_NAME);

    follow_all(flow, coverage, starts->extra);
    if (mark_data(flow)) {
        keep_only_data(flow);
        follow_all(flow, coverage, starts->extra);
    }
    g_array_sort(flow->references, compare_from);
    g_array_sort(flow->control_writes, compare_from);
    return flow;
}

void rb_flow_free(RbFlow *flow)
{
    g_array_unref(flow->references);
    g_array_unref(flow->control_writes);
    g_free(flow);
}

gboolean rb_flow_sees_chip(const RbFlow *flow, unsigned address, RbRam ram)
{
    /* Only RAM that is on to begin with is likely to be on when there is no telling. */
    if (address >= flow->visible_end && ram != RB_RAM_OFF)
        return FALSE;
    return rb_rom_contains(flow->rom, address) && !rb_flow_sees_ram(flow, address, ram);
}

gboolean rb_flow_sees_ram(const RbFlow *flow, unsigned address, RbRam ram)
{
    return address >= flow->rom.start + flow->rules->ram_offset && ram == RB_RAM_ON;
}

uint16_t rb_flow_instruction_around(const RbFlow *flow, unsigned address)
{
    const RbInstructionSet *set = flow->rules->instructions;

    for (unsigned back = set->longest - 1; back > 0; back--) {
        if (rb_flow_has(flow, address - back, RB_MARK_OPCODE) &&
            set->glance(flow->rom, address - back).length > back)
            return (uint16_t)(address - back);
    }
    return 0;
}
