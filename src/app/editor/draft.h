/* An edit in the making: a copy of the chip that the editor shows, and of its entries' names. */
#pragma once

#include "app/editor/model.h"

typedef struct {
    RbEditorModel *model;
    uint8_t bytes[RB_LARGEST_CHIP];
    GPtrArray *names; /* One for each entry that a chip can have. */
} RbDraft;

RbDraft rb_draft_begin(RbEditorModel *model);
/* Makes the draft one undo step, with that description, and frees it. */
void rb_draft_commit(RbDraft *draft, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The edits that any board's chip can take. */
void rb_edit_set_byte(RbEditorModel *model, uint16_t address, uint8_t value);
void rb_edit_apply_fix(RbEditorModel *model, const RbFix *fix);
