/* Makes code that refers to the jump block, or to the names, follow them. */
#include <glib/gi18n.h>
#include <string.h>

#include "image/little-endian.h"
#include "rom/cpc/rewrite.h"
#include "rom/z80/instruction.h"
#include "rom/z80/rules.h"

/* The vector whose jump has that byte, in the chip as it is; or -1. */
static int find_jump_at(const RbCpcRewrite *rewrite, unsigned address)
{
    const int slot = ((int)address - CPC_ROM_JUMPS) / RB_CPC_JUMP_LENGTH;

    return address >= CPC_ROM_JUMPS && slot < rewrite->old_jumps &&
                   rewrite->draft->table.vectors[slot].slot == RB_CPC_SLOT_JUMP
               ? slot
               : -1;
}

static gboolean is_displaced(const RbCpcRewrite *rewrite, int slot)
{
    return slot >= 0 && rb_cpc_draft_find_origin(rewrite->draft, slot) != slot;
}

uint16_t rb_cpc_rewrite_follow(const RbCpcRewrite *rewrite, uint16_t target)
{
    /* Jumps that have been removed may lead to each other, even in a ring. */
    for (int hops = 0; hops < rewrite->old_jumps; hops++) {
        const int slot = find_jump_at(rewrite, target);

        if (slot < 0 || target != rb_cpc_slot_address(slot))
            break;
        if (rb_cpc_draft_find_origin(rewrite->draft, slot) >= 0)
            return rb_cpc_slot_address(rb_cpc_draft_find_origin(rewrite->draft, slot));
        target = rewrite->draft->table.vectors[slot].target;
    }
    return rb_z80_relocation_follow(&rewrite->relocation, target);
}

/* Changes the address that a reference holds, wherever that now is. */
static void repoint(RbCpcRewrite *rewrite, const RbReference *reference, unsigned target)
{
    const unsigned length = rb_z80_instruction_at(rewrite->flow->rom, reference->from).length;
    const unsigned from = rb_z80_relocation_follow(&rewrite->relocation, reference->from);

    rb_put_word(
        rb_cpc_at(rewrite->chip, reference->kind == RB_REFERENCE_FAR ? from : from + length - 2),
        target);
    rb_cpc_rewrite_note(rewrite, _("The address at &%04X changes from &%04X to &%04X."), from,
                        reference->target, target);
}

static void warn_of_word(RbCpcRewrite *rewrite, unsigned address)
{
    const unsigned word = rb_z80_hint_word(rewrite->hints, address);

    if (word)
        rb_cpc_rewrite_note(rewrite,
                            _("The two bytes at &%04X read as &%04X, and are left alone. If they "
                              "are an address, it becomes wrong."),
                            word, address);
}

static gboolean refuse_jump(unsigned from, unsigned target, GError **error)
{
    return rb_cpc_rewrite_refuse(error,
                                 _("The jumps cannot change places, because the bytes at &%04X "
                                   "may rely on the one at &%04X."),
                                 from, target);
}

static gboolean surely_jumps(const RbCpcRewrite *rewrite, const RbReference *reference)
{
    if (reference->kind != RB_REFERENCE_FAR)
        return reference->kind == RB_REFERENCE_JUMP;
    return rb_z80_is_same_rom(rewrite->flow->rules,
                              rb_rom_byte(rewrite->flow->rom, reference->from + 2U));
}

gboolean rb_cpc_repoint_to_jumps(RbCpcRewrite *rewrite, GError **error)
{
    const RbFlow *flow = rewrite->flow;
    int last_displaced = -1;

    for (int slot = 0; slot < rewrite->old_jumps; slot++) {
        const unsigned address = rb_cpc_slot_address(slot);

        if (!is_displaced(rewrite, find_jump_at(rewrite, address)))
            continue;
        if (rb_z80_hint_instruction(rewrite->hints, address))
            return refuse_jump(rb_z80_hint_instruction(rewrite->hints, address), address, error);
        warn_of_word(rewrite, address);
        last_displaced = slot;
    }
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);
        const int slot = find_jump_at(rewrite, reference->target);

        /* The table's own jumps have been written already. */
        if (slot < 0 || find_jump_at(rewrite, reference->from) >= 0)
            continue;
        /* A pointer may be the start of a run of jumps. */
        if (!is_displaced(rewrite, slot) && !(reference->indexed && slot < last_displaced))
            continue;
        if (!surely_jumps(rewrite, reference) || reference->target != rb_cpc_slot_address(slot))
            return refuse_jump(reference->from, reference->target, error);
        repoint(rewrite, reference, rb_cpc_rewrite_follow(rewrite, reference->target));
    }
    return TRUE;
}

/* Whether something else is now read, from `address` to the end of the name that was there. */
static gboolean has_name_changed(const RbCpcRewrite *rewrite, unsigned address)
{
    const RbCpcDraft *draft = rewrite->draft;

    if (address == draft->table.names)
        return rewrite->names != address;
    for (; address > draft->table.names && address < draft->names_end; address++) {
        const uint8_t before = rb_rom_byte(rewrite->flow->rom, address);

        if (before != rb_rom_byte(rb_cpc_rom(rewrite->chip), address))
            return TRUE;
        if (before & CPC_LAST_CHARACTER)
            break;
    }
    return FALSE;
}

static gboolean refuse_name(unsigned from, unsigned target, GError **error)
{
    return rb_cpc_rewrite_refuse(error,
                                 _("The names cannot change like this, because the bytes at &%04X "
                                   "may rely on what is at &%04X."),
                                 from, target);
}

gboolean rb_cpc_repoint_to_names(RbCpcRewrite *rewrite, GError **error)
{
    const RbCpcTable *table = &rewrite->draft->table;
    const RbFlow *flow = rewrite->flow;

    for (int vector = 0; vector < table->count; vector++) {
        const unsigned name = table->vectors[vector].name;

        if (rb_z80_hint_instruction(rewrite->hints, name) && has_name_changed(rewrite, name))
            return refuse_name(rb_z80_hint_instruction(rewrite->hints, name), name, error);
    }
    for (guint i = 0; i < flow->references->len; i++) {
        const RbReference *reference = rb_flow_reference(flow, i);

        if (!has_name_changed(rewrite, reference->target))
            continue;
        /* The screen has the same addresses, so only the table's very start is taken to be it. */
        if (reference->kind != RB_REFERENCE_POINTER || reference->target != table->names)
            return refuse_name(reference->from, reference->target, error);
        repoint(rewrite, reference, rewrite->names);
    }
    if (rewrite->names != table->names)
        warn_of_word(rewrite, table->names);
    return TRUE;
}
