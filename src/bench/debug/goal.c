#include "bench/debug/goal.h"

#include <glib/gi18n.h>

#include "bench/bench-private.h"

enum {
    LARGEST_FRAME = 3, /* Bytes that a call or an interrupt pushes */
};

static unsigned get_stack_top(RbBench *self)
{
    return self->processor->get_stack(self->cpu).first;
}

/* Where a handler may have a stack of its own, only a return to the very level ends the detour. */
static void note_return_in_detour(RbBench *self, unsigned top)
{
    RbGoal *goal = &self->goal;

    if (top <= goal->detour + LARGEST_FRAME) {
        goal->detour = 0;
    } else if (self->processor->has_one_stack) {
        goal->detour = 0;
        goal->returning = true;
    }
}

static gboolean is_on_detour(RbBench *self, unsigned top)
{
    RbGoal *goal = &self->goal;

    if (goal->detour && goal->leaving_detour && top > goal->detour)
        note_return_in_detour(self, top);
    else if (!goal->detour && goal->interrupted)
        goal->detour = top;

    if (!goal->detour && goal->starting_detour) {
        goal->starting_detour = false;
        goal->detour = top;
    }
    return goal->detour != 0;
}

gboolean rb_bench_reaches_goal(RbBench *self)
{
    RbGoal *goal = &self->goal;

    if (goal->kind < RB_GOAL_NEXT)
        return goal->kind == RB_GOAL_COUNT && goal->remaining == 0;
    if (is_on_detour(self, get_stack_top(self)))
        return FALSE;
    if (goal->kind == RB_GOAL_NEXT)
        return goal->begun && !(goal->repeating && *self->pc == goal->address);
    return goal->returning && get_stack_top(self) > goal->stack;
}

/* A routine that has pulled more than that from the only stack has left for good. */
static gboolean holds_return_address(RbBench *self)
{
    const unsigned top = get_stack_top(self);

    return self->processor->has_one_stack ? top == self->goal.stack + 1 : top > self->goal.stack;
}

void rb_bench_note_instruction(RbBench *self)
{
    RbGoal *goal = &self->goal;

    goal->remaining--;
    if (goal->kind < RB_GOAL_NEXT)
        return;

    const RbTransfer transfer = self->processor->classify(self, *self->pc);

    goal->interrupted = false;
    if (goal->detour) {
        goal->leaving_detour = transfer == RB_TRANSFER_RETURN;
        return;
    }
    if (goal->kind == RB_GOAL_LEAVE)
        goal->stack = MAX(goal->stack, get_stack_top(self));
    goal->address = *self->pc;
    goal->returning = transfer == RB_TRANSFER_RETURN;
    goal->repeating = transfer == RB_TRANSFER_REPEAT;
    goal->starting_detour =
        goal->begun && transfer == RB_TRANSFER_CALL && holds_return_address(self);
    goal->begun = true;
}

/* An instruction that interrupts itself is one to step through. */
void rb_bench_note_interrupt(RbBench *self, uint16_t from)
{
    self->goal.interrupted = self->goal.kind >= RB_GOAL_NEXT &&
                             (from != self->instruction_address ||
                              self->processor->classify(self, from) != RB_TRANSFER_BREAK);
}

static void aim(RbBench *self, RbGoal goal)
{
    rb_bench_pass_breakpoint(self);
    self->goal = goal;
}

RbStop rb_bench_step(RbBench *self, uint64_t count)
{
    uint64_t before;
    RbStop stop;

    aim(self, (RbGoal){RB_GOAL_COUNT, .remaining = count});
    do {
        before = self->goal.remaining;
        stop = rb_bench_run(self, rb_bench_seconds_to_cycles(self, 1));
    } while (stop == RB_STOP_TIME && self->goal.remaining != before);

    if (stop == RB_STOP_TIME) {
        stop = RB_STOP_HALTED;
        rb_bench_drop_goal(self);
        rb_bench_request_stop(self, stop,
                              g_strdup(_("The processor is halted, and takes no interrupt.")));
    }
    rb_bench_emit_moved(self);
    return stop;
}

void rb_bench_aim_over(RbBench *self)
{
    if (self->processor->classify(self, *self->pc) == RB_TRANSFER_CALL)
        aim(self, (RbGoal){RB_GOAL_RETURN, .stack = get_stack_top(self) - 1});
    else
        aim(self, (RbGoal){RB_GOAL_NEXT});
}

void rb_bench_aim_out(RbBench *self)
{
    aim(self, (RbGoal){RB_GOAL_LEAVE, .stack = get_stack_top(self)});
}

void rb_bench_drop_goal(RbBench *self)
{
    self->goal.kind = RB_GOAL_NONE;
}
