#include "rom/cpc/rewrite.h"

#include <glib/gi18n.h>
#include <string.h>

#include "image/little-endian.h"
#include "rom/cpc/checksum.h"
#include "rom/cpc/flow.h"
#include "rom/z80/instruction.h"

enum {
    ROOM_FOR_MORE_NAMES = 256,
};

gboolean rb_cpc_rewrite_refuse(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(RB_ROM_ERROR, RB_ROM_ERROR_UNSAFE, format, arguments));
    va_end(arguments);
    return FALSE;
}

void rb_cpc_rewrite_note(RbCpcRewrite *rewrite, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_string_append_vprintf(rewrite->notes, format, arguments);
    va_end(arguments);
    g_string_append_c(rewrite->notes, '\n');
}

static gboolean has_jump(const RbCpcDraft *draft, int index)
{
    const RbCpcDraftVector *vector = rb_cpc_draft_vector(draft, index);

    return vector->has_new_target ||
           draft->table.vectors[vector->origin].slot != RB_CPC_SLOT_MISSING;
}

static gboolean check_vector(const RbCpcDraft *draft, int index, GError **error)
{
    const RbCpcDraftVector *vector = rb_cpc_draft_vector(draft, index);

    for (int other = 0; other < rb_cpc_draft_count(draft); other++) {
        const RbCpcName name = rb_cpc_draft_vector(draft, other)->name;
        const gboolean is_twin =
            vector->has_new_name && other != index && rb_cpc_name_equal(name, vector->name);

        if (is_twin || (other == index - 1 && has_jump(draft, index) && !has_jump(draft, other))) {
            g_autofree char *shown = rb_cpc_name_show(name);

            g_set_error(error, RB_ROM_ERROR, RB_ROM_ERROR_TABLE,
                        is_twin ? _("The ROM already has the name “%s”.")
                                : _("“%s” has no jump. Give it one, or remove it, first."),
                        shown);
            return FALSE;
        }
    }
    return TRUE;
}

/* Whether a slot stays just as it is. */
static gboolean keeps_slot(const RbCpcRewrite *rewrite, int slot)
{
    return slot < rewrite->jumps && rb_cpc_draft_vector(rewrite->draft, slot)->origin == slot &&
           !rb_cpc_draft_vector(rewrite->draft, slot)->has_new_target;
}

static gboolean has_code(const RbCpcRewrite *rewrite, int slot)
{
    return slot >= 0 && slot < rewrite->old_jumps &&
           rewrite->draft->table.vectors[slot].slot == RB_CPC_SLOT_CODE;
}

/* The first slot that has to be cleared before it can take a jump. If the last has code, that runs
 * on into any that are added. */
static int find_first_to_clear(const RbCpcRewrite *rewrite)
{
    const int last = rewrite->old_jumps - 1;

    if (has_code(rewrite, last) && (rewrite->jumps > last + 1 || !keeps_slot(rewrite, last)))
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

    return jump.bytes[0] == RB_Z80_JP && !has_code(rewrite, slot) &&
           !rb_flow_has(rewrite->flow, jump.address, RB_MARK_NAME) &&
           jump.value == rb_cpc_draft_vector(rewrite->draft, slot)->target;
}

static gboolean clear_slots(RbCpcRewrite *rewrite, GError **error)
{
    const unsigned end = rb_cpc_slot_address(rewrite->jumps);
    RbZ80Relocation *relocation = &rewrite->relocation;
    int first = find_first_to_clear(rewrite);

    for (int slot = 0; slot < rewrite->old_jumps - 1; slot++) {
        if (has_code(rewrite, slot) && !keeps_slot(rewrite, slot))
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

static gboolean find_room_for_code(RbCpcRewrite *rewrite, GError **error)
{
    RbZ80Relocation *relocation = &rewrite->relocation;

    if (relocation->size == 0)
        return TRUE;
    relocation->destination = rb_cpc_room_take(&rewrite->room, relocation->size, 0);
    if (!relocation->destination)
        return rb_cpc_rewrite_refuse(error,
                                     _("The code at &%04X is in the jump block’s way, and there is "
                                       "no free space to move it to."),
                                     relocation->start);
    rb_cpc_rewrite_note(rewrite,
                        _("The code from &%04X to &%04X moved to &%04X, to make room for the jump "
                          "block."),
                        relocation->start, relocation->end - 1, relocation->destination);
    return TRUE;
}

static gboolean find_room_for_names(RbCpcRewrite *rewrite, GError **error)
{
    const RbCpcDraft *draft = rewrite->draft;
    unsigned size = 1;

    for (int vector = 0; vector < rb_cpc_draft_count(draft); vector++)
        size += (unsigned)rb_cpc_draft_vector(draft, vector)->name.length;
    rewrite->names =
        rb_cpc_room_take_near(&rewrite->room, draft->table.names,
                              MAX(draft->names_end, rb_cpc_slot_address(rewrite->jumps)), size);
    if (!rewrite->names)
        rewrite->names = rb_cpc_room_take(&rewrite->room, size, ROOM_FOR_MORE_NAMES);
    if (!rewrite->names)
        return rb_cpc_rewrite_refuse(
            error,
            ngettext("The name table needs %u byte, and there is not that much free space.",
                     "The name table needs %u bytes, and there is not that much free space.", size),
            size);
    if (rewrite->names != draft->table.names)
        rb_cpc_rewrite_note(rewrite, _("The name table moved from &%04X to &%04X."),
                            draft->table.names, rewrite->names);
    return TRUE;
}

static void erase(RbCpcRewrite *rewrite, unsigned start, unsigned end)
{
    memset(rb_cpc_at(rewrite->chip, start), RB_ERASED, end - start);
}

static void write_table(RbCpcRewrite *rewrite)
{
    const RbCpcDraft *draft = rewrite->draft;
    uint8_t *name = rb_cpc_at(rewrite->chip, rewrite->names);

    erase(rewrite, draft->table.names, draft->names_end);
    for (int slot = rewrite->jumps; slot < rewrite->old_jumps; slot++) {
        if (!has_code(rewrite, slot))
            erase(rewrite, rb_cpc_slot_address(slot), rb_cpc_slot_address(slot + 1));
    }
    if (rewrite->relocation.size > 0)
        rb_z80_relocation_apply(&rewrite->relocation, rewrite->chip);

    rb_put_word(rb_cpc_at(rewrite->chip, CPC_ROM_NAMES), rewrite->names);
    for (int index = 0; index < rb_cpc_draft_count(draft); index++) {
        const RbCpcDraftVector *vector = rb_cpc_draft_vector(draft, index);
        const uint16_t slot = rb_cpc_slot_address(index);

        memcpy(name, vector->name.bytes, vector->name.length);
        name += vector->name.length;
        if (index < rewrite->jumps &&
            (!has_code(rewrite, index) || rb_z80_relocation_covers(&rewrite->relocation, slot)))
            rb_z80_put_jump(rb_cpc_at(rewrite->chip, slot),
                            rb_cpc_rewrite_follow(rewrite, vector->target));
    }
    *name = 0;
}

/* The code at a new target is code too, whether or not anything led there before. */
static RbFlow *follow_with_targets(const RbCpcDraft *draft, const uint8_t *known)
{
    const RbRom rom = rb_cpc_rom(draft->chip);
    uint8_t coverage[CPC_ROM_SIZE] = {0};

    if (known)
        memcpy(coverage, known, sizeof coverage);
    for (int index = 0; index < rb_cpc_draft_count(draft); index++) {
        const RbCpcDraftVector *vector = rb_cpc_draft_vector(draft, index);

        if (vector->has_new_target && rb_rom_contains(rom, vector->target))
            *rb_cpc_at(coverage, vector->target) = TRUE;
    }
    return rb_cpc_follow(rom, coverage);
}

static gboolean rewrite_table(RbCpcRewrite *rewrite, GError **error)
{
    const RbCpcDraft *draft = rewrite->draft;

    if (rewrite->flow->is_cut_short)
        return rb_cpc_rewrite_refuse(
            error, _("The code has too many paths to follow, so no change is known to be safe."));
    for (int vector = 0; vector < rb_cpc_draft_count(draft); vector++) {
        if (!check_vector(draft, vector, error))
            return FALSE;
        rewrite->jumps += has_jump(draft, vector);
    }
    rewrite->old_jumps = rb_cpc_table_count_jumps(&draft->table);
    rb_cpc_room_init(&rewrite->room, rewrite->flow, rewrite->hints,
                     rb_cpc_slot_address(rewrite->old_jumps), draft->names_end);
    for (int vector = 0; vector < rewrite->jumps; vector++)
        rb_cpc_room_avoid(&rewrite->room, rewrite->flow,
                          rb_cpc_draft_vector(draft, vector)->target);
    rb_cpc_room_set(&rewrite->room, draft->table.names, draft->names_end, TRUE);

    if (!clear_slots(rewrite, error) || !find_room_for_names(rewrite, error) ||
        !find_room_for_code(rewrite, error))
        return FALSE;
    write_table(rewrite);
    return rb_cpc_repoint_to_jumps(rewrite, error) && rb_cpc_repoint_to_names(rewrite, error);
}

static gboolean changes_table(const RbCpcDraft *draft)
{
    for (int index = 0; index < rb_cpc_draft_count(draft); index++) {
        const RbCpcDraftVector *vector = rb_cpc_draft_vector(draft, index);

        if (vector->origin != index || vector->has_new_name || vector->has_new_target)
            return TRUE;
    }
    return rb_cpc_draft_count(draft) != draft->table.count;
}

gboolean rb_cpc_draft_write(const RbCpcDraft *draft, const RbCpcEdit *edit, const RbFlow *flow,
                            GError **error)
{
    g_autofree RbCpcRewrite *rewrite = g_new0(RbCpcRewrite, 1);
    g_autoptr(GString) notes = g_string_new(NULL);

    rewrite->draft = draft;
    rewrite->notes = notes;
    memcpy(rewrite->chip, draft->chip, sizeof rewrite->chip);
    if (changes_table(draft)) {
        g_autoptr(RbFlow) own_flow = flow ? NULL : follow_with_targets(draft, edit->coverage);
        g_autofree RbZ80Hints *hints = rb_z80_hints_new(flow ? flow : own_flow);

        rewrite->flow = flow ? flow : own_flow;
        rewrite->hints = hints;
        if (!rewrite_table(rewrite, error))
            return FALSE;
    }
    *rb_cpc_at(rewrite->chip, CPC_ROM_TYPE) = draft->type;
    memcpy(rb_cpc_at(rewrite->chip, CPC_ROM_VERSION), draft->version, sizeof draft->version);
    rb_cpc_keep_checksum(draft->chip, rewrite->chip, notes);
    memcpy(edit->chip, rewrite->chip, sizeof rewrite->chip);
    if (edit->notes)
        g_string_append(edit->notes, notes->str);
    return TRUE;
}
