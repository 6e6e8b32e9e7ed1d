#include "project/history.h"

/* A step holds at most one new chip of 4K in the usual case, so this is some 40 MB. */
enum {
    MAX_STEPS = 10000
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

static GQueue *get_stack(RbHistory *history, RbHistoryDirection direction)
{
    return direction == RB_HISTORY_UNDO ? &history->undo : &history->redo;
}

void rb_history_clear(RbHistory *history)
{
    g_queue_clear_full(&history->undo, free_step);
    g_queue_clear_full(&history->redo, free_step);
    rb_history_end_run(history);
}

void rb_history_record(RbHistory *history, const RbCard *before, const char *description,
                       const char *run)
{
    if (run && g_strcmp0(run, history->run) == 0)
        return;

    Step *step = g_new(Step, 1);
    *step = (Step){rb_card_copy(before), g_strdup(description)};
    g_queue_push_head(&history->undo, step);
    if (history->undo.length > MAX_STEPS)
        free_step(g_queue_pop_tail(&history->undo));
    g_queue_clear_full(&history->redo, free_step);
    g_free(history->run);
    history->run = g_strdup(run);
}

void rb_history_end_run(RbHistory *history)
{
    g_clear_pointer(&history->run, g_free);
}

const char *rb_history_describe(RbHistory *history, RbHistoryDirection direction)
{
    const Step *step = g_queue_peek_head(get_stack(history, direction));

    return step ? step->description : NULL;
}

RbCard rb_history_step(RbHistory *history, RbHistoryDirection direction, const RbCard *current)
{
    const RbHistoryDirection back =
        direction == RB_HISTORY_UNDO ? RB_HISTORY_REDO : RB_HISTORY_UNDO;
    Step *step = g_queue_pop_head(get_stack(history, direction));
    const RbCard target = step->card;

    step->card = rb_card_copy(current);
    g_queue_push_head(get_stack(history, back), step);
    rb_history_end_run(history);
    return target;
}
