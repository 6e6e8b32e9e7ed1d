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
                        _("The code from &%04X to &%04X moves to &%04X, to make room for the jump "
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
        rb_cpc_rewrite_note(rewrite, _("The name table moves from &%04X to &%04X."),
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
        if (!rb_cpc_rewrite_has_code(rewrite, slot))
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
        if (index < rewrite->jumps && (!rb_cpc_rewrite_has_code(rewrite, index) ||
                                       rb_z80_relocation_covers(&rewrite->relocation, slot)))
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

/* Where a faulty jump leads into the table, what is written may be read in another way. */
static gboolean check_result(const RbCpcRewrite *rewrite, GError **error)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, rewrite->chip);
    if (table.state == RB_CPC_NAMES_WHOLE && table.count == rb_cpc_draft_count(rewrite->draft))
        return TRUE;
    return rb_cpc_rewrite_refuse(
        error, _("A jump would lead into the name table. Point it at code first."));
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

    if (!rb_cpc_clear_slots(rewrite, error) || !find_room_for_names(rewrite, error) ||
        !find_room_for_code(rewrite, error))
        return FALSE;
    write_table(rewrite);
    return rb_cpc_repoint_to_jumps(rewrite, error) && rb_cpc_repoint_to_names(rewrite, error) &&
           check_result(rewrite, error);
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
