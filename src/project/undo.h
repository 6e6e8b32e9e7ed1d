/* A project's undo and redo stacks. A step is the whole card as it was, which costs little because
 * cards share their chips. */
#pragma once

#include "project/card.h"

typedef struct {
    GQueue undo;
    GQueue redo;
    char *run; /* What the latest step changed, while further changes may join it. */
} RbUndoStacks;

typedef enum {
    RB_UNDO,
    RB_REDO,
} RbUndoDirection;

void rb_undo_clear(RbUndoStacks *stacks);
/* Notes that the card is about to change. Changes with the same `run`, if not NULL, are one step.
 */
void rb_undo_record(RbUndoStacks *stacks, const RbCard *before, const char *description,
                    const char *run);
void rb_undo_end_run(RbUndoStacks *stacks);
/* NULL when there is no step that way. */
const char *rb_undo_describe(RbUndoStacks *stacks, RbUndoDirection direction);
/* Takes a step that exists, and returns the card to change to, which the caller clears. */
RbCard rb_undo_step(RbUndoStacks *stacks, RbUndoDirection direction, const RbCard *current);
