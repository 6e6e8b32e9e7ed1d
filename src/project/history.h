/* A project's undo and redo stacks. A step is the whole card as it was, which costs little because
 * cards share their chips. */
#pragma once

#include "project/card.h"

typedef struct {
    GQueue undo;
    GQueue redo;
    char *run; /* What the latest step changed, while further changes may join it. */
} RbHistory;

typedef enum {
    RB_HISTORY_UNDO,
    RB_HISTORY_REDO,
} RbHistoryDirection;

void rb_history_clear(RbHistory *history);
/* Notes that the card is about to change. Changes with the same `run`, if not NULL, are one step.
 */
void rb_history_record(RbHistory *history, const RbCard *before, const char *description,
                       const char *run);
void rb_history_end_run(RbHistory *history);
/* NULL when there is no step that way. */
const char *rb_history_describe(RbHistory *history, RbHistoryDirection direction);
/* Takes a step that exists, and returns the card to change to, which the caller clears. */
RbCard rb_history_step(RbHistory *history, RbHistoryDirection direction, const RbCard *current);
