#include "project/undo.h"

/* A step usually holds one new chip, so the size of a chip decides how many are kept. */
enum {
    MAX_STEPS = 10000,
    MAX_CHIP_BYTES = 64 << 20,
};

typedef struct {
    RbCard card;
    char *description;
} Step;

static void free_step(gpointer data)
{
    Step *step = data;

    rb_card_clear(&step->card);
    g_free(step->description);
    g_free(step);
}

static GQueue *get_stack(RbUndoStacks *stacks, RbUndoDirection direction)
{
    return direction == RB_UNDO ? &stacks->undo : &stacks->redo;
}

void rb_undo_clear(RbUndoStacks *stacks)
{
    g_queue_clear_full(&stacks->undo, free_step);
    g_queue_clear_full(&stacks->redo, free_step);
    rb_undo_end_run(stacks);
}

void rb_undo_record(RbUndoStacks *stacks, const RbCard *before, const char *description,
                    const char *run)
{
    if (run && g_strcmp0(run, stacks->run) == 0)
        return;

    Step *step = g_new(Step, 1);
    *step = (Step){rb_card_copy(before), g_strdup(description)};
    g_queue_push_head(&stacks->undo, step);
    if (stacks->undo.length > MIN(MAX_STEPS, MAX_CHIP_BYTES / before->board->chip_size))
        free_step(g_queue_pop_tail(&stacks->undo));
    g_queue_clear_full(&stacks->redo, free_step);
    g_free(stacks->run);
    stacks->run = g_strdup(run);
}

void rb_undo_end_run(RbUndoStacks *stacks)
{
    g_clear_pointer(&stacks->run, g_free);
}

const char *rb_undo_describe(RbUndoStacks *stacks, RbUndoDirection direction)
{
    const Step *step = g_queue_peek_head(get_stack(stacks, direction));

    return step ? step->description : NULL;
}

RbCard rb_undo_step(RbUndoStacks *stacks, RbUndoDirection direction, const RbCard *current)
{
    const RbUndoDirection back = direction == RB_UNDO ? RB_REDO : RB_UNDO;
    Step *step = g_queue_pop_head(get_stack(stacks, direction));
    const RbCard target = step->card;

    step->card = rb_card_copy(current);
    g_queue_push_head(get_stack(stacks, back), step);
    rb_undo_end_run(stacks);
    return target;
}
