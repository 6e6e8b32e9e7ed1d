/* Makes way for the jump block. */
#include <glib/gi18n.h>

#include "rom/cpc/rewrite.h"
#include "rom/z80/instruction.h"

/* Whether a slot stays just as it is. */
static gboolean keeps_slot(const RbCpcRewrite *rewrite, int slot)
{
    return slot < rewrite->jumps && rb_cpc_draft_vector(rewrite->draft, slot)->origin == slot &&
           !rb_cpc_draft_vector(rewrite->draft, slot)->has_new_target;
}

/* The first slot that has to be cleared before it can take a jump. If the last has code, that runs
 * on into any that are added. */
static int find_first_to_clear(const RbCpcRewrite *rewrite)
{
    const int last = rewrite->old_jumps - 1;

    if (rb_cpc_rewrite_has_code(rewrite, last) &&
        (rewrite->jumps > last + 1 || !keeps_slot(rewrite, last)))
        return last;
    return last + 1;
}

static gboolean plan_move(RbCpcRewrite *rewrite, unsigned start, unsigned end, GError **error)
{
    RbZ80Relocation *relocation = &rewrite->relocation;

    if (!rb_z80_relocation_plan(relocation, rewrite->flow, rewrite->hints, start, end, error))
        return FALSE;
    for (int vector = 0; vector < rewrite->jumps; vector++) {
        const uint16_t target = rb_cpc_draft_vector(rewrite->draft, vector)->target;

        if (rb_z80_relocation_covers(relocation, target) &&
            !rb_flow_has(rewrite->flow, target, RB_MARK_OPCODE))
            return rb_cpc_rewrite_refuse(
                error, _("&%04X is inside an instruction that is in the jump block’s way."),
                target);
    }
    return TRUE;
}

static gboolean refuse_data(const RbCpcRewrite *rewrite, unsigned address, GError **error)
{
    if (rb_rom_byte(rewrite->flow->rom, address) == RB_Z80_JP)
        return rb_cpc_rewrite_refuse(error,
                                     _("The jump block cannot grow, because the jump at &%04X "
                                       "follows it. That has no name, but other code may use it."),
                                     address);
    return rb_cpc_rewrite_refuse(error,
                                 _("The jump block cannot grow, because the byte at &%04X may be "
                                   "in use. Only code that is known to run can be moved."),
                                 address);
}

/* Whether the slot already has the very jump that it is to have, though with no name. */
static gboolean has_wanted_jump(const RbCpcRewrite *rewrite, int slot)
{
    const Z80Instruction jump =
        rb_z80_instruction_at(rewrite->flow->rom, rb_cpc_slot_address(slot));

    return jump.bytes[0] == RB_Z80_JP && !rb_cpc_rewrite_has_code(rewrite, slot) &&
           !rb_flow_has(rewrite->flow, jump.address, RB_MARK_NAME) &&
           jump.value == rb_cpc_draft_vector(rewrite->draft, slot)->target;
}

gboolean rb_cpc_clear_slots(RbCpcRewrite *rewrite, GError **error)
{
    const unsigned end = rb_cpc_slot_address(rewrite->jumps);
    RbZ80Relocation *relocation = &rewrite->relocation;
    int first = find_first_to_clear(rewrite);

    for (int slot = 0; slot < rewrite->old_jumps - 1; slot++) {
        if (rb_cpc_rewrite_has_code(rewrite, slot) && !keeps_slot(rewrite, slot))
            return rb_cpc_rewrite_refuse(
                error, _("There is code at &%04X in place of a jump, and it would be lost."),
                rb_cpc_slot_address(slot));
    }
    while (first < rewrite->jumps && has_wanted_jump(rewrite, first))
        first++;
    for (unsigned address = rb_cpc_slot_address(first); address < end; address++) {
        const gboolean fills_slot = address < rb_cpc_slot_address(rewrite->old_jumps) &&
                                    !rb_flow_is_code(rewrite->flow, address) &&
                                    rb_rom_byte(rewrite->flow->rom, address) == 0;

        if (fills_slot || rb_cpc_room_has(&rewrite->room, address) ||
            rb_z80_relocation_covers(relocation, address))
            continue;
        if (relocation->size > 0 || !rb_flow_has(rewrite->flow, address, RB_MARK_OPCODE))
            return refuse_data(rewrite, address, error);
        if (!plan_move(rewrite, address, end, error))
            return FALSE;
    }
    rb_cpc_room_set(&rewrite->room, CPC_UPPER_ROM_START, end, FALSE);
    return TRUE;
}
