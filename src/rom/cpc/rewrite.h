/* What the steps of rb_cpc_draft_write() share. */
#pragma once

#include "rom/cpc/draft.h"
#include "rom/cpc/room.h"
#include "rom/z80/relocation.h"

typedef struct {
    const RbCpcDraft *draft;
    const RbFlow *flow; /* Of the chip as it is. */
    RbZ80Hints *hints;
    RbCpcRoom room;
    RbZ80Relocation relocation;
    int old_jumps, jumps; /* The vectors that have a jump, or code: before, and afterwards. */
    unsigned names;       /* Where the name table is afterwards. */
    uint8_t chip[CPC_ROM_SIZE];
    GString *notes;
} RbCpcRewrite;

/* Whether the slot has code in place of a jump, in the chip as it is. */
static inline gboolean rb_cpc_rewrite_has_code(const RbCpcRewrite *rewrite, int slot)
{
    return slot >= 0 && slot < rewrite->old_jumps &&
           rewrite->draft->table.vectors[slot].slot == RB_CPC_SLOT_CODE;
}

/* Returns FALSE, with an RB_ROM_ERROR_UNSAFE. */
gboolean rb_cpc_rewrite_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
void rb_cpc_rewrite_note(RbCpcRewrite *rewrite, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Takes the room that the jumps need, and plans to move any code that is there. */
gboolean rb_cpc_clear_slots(RbCpcRewrite *rewrite, GError **error);

/* Where a jump to `target` has to lead afterwards. */
uint16_t rb_cpc_rewrite_follow(const RbCpcRewrite *rewrite, uint16_t target);

/* Once all has been written, each makes the code that refers to that part of the table follow it.
 * It fails if there is a reference that it cannot be sure of. */
gboolean rb_cpc_repoint_to_jumps(RbCpcRewrite *rewrite, GError **error);
gboolean rb_cpc_repoint_to_names(RbCpcRewrite *rewrite, GError **error);
