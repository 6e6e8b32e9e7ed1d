/* An edit in the making: a copy of the chip that the editor shows, and of the names that the
 * project keeps for its entries. */
#pragma once

#include "app/editor/model.h"

typedef struct {
    RbEditorModel *model;
    uint8_t bytes[RB_LARGEST_CHIP];
    GPtrArray *names; /* One for each entry that a chip can have. */
    GString *notes;   /* A line for each side effect, such as a move, for the user. */
} RbDraft;

RbDraft rb_draft_begin(RbEditorModel *model);
/* For a draft that may not be committed. */
void rb_draft_clear(RbDraft *draft);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RbDraft, rb_draft_clear)
/* Makes the draft one undo step, with that description, and clears it. */
void rb_draft_commit(RbDraft *draft, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The edits that any board's chip can take. */
void rb_edit_set_byte(RbEditorModel *model, uint16_t address, uint8_t value);
void rb_edit_apply_fix(RbEditorModel *model, const RbFix *fix);
