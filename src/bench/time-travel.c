#include "bench/time-travel.h"

#include "bench/bench-private.h"

uint64_t rb_bench_get_history_start(RbBench *self)
{
    return rb_history_get_start(self->history);
}

uint64_t rb_bench_get_history_end(RbBench *self)
{
    return rb_history_get_end(self->history);
}

gboolean rb_bench_is_in_past(RbBench *self)
{
    return *self->cycles < rb_history_get_end(self->history);
}

size_t rb_bench_get_history_memory(RbBench *self)
{
    return rb_history_get_memory(self->history);
}

void rb_bench_forget_future(RbBench *self)
{
    rb_history_forget_future(self->history);
}

/* Replays to `end`, or to the goal if that comes first. */
static void replay(RbBench *self, uint64_t end, RbGoal goal)
{
    self->seeking = TRUE;
    self->goal = goal;
    rb_bench_advance(self, MIN(end, rb_history_get_end(self->history)), FALSE);
    self->goal.kind = RB_GOAL_NONE;
    self->seeking = FALSE;
}

static void go_to(RbBench *self, uint64_t cycle)
{
    rb_history_rewind(self->history, cycle);
    replay(self, cycle, (RbGoal){RB_GOAL_NONE});
}

static void arrive(RbBench *self)
{
    rb_bench_request_stop(self, RB_STOP_ARRIVED, NULL);
    rb_bench_pass_breakpoint(self);
    rb_bench_emit_moved(self);
}

void rb_bench_seek(RbBench *self, uint64_t cycle)
{
    go_to(self, cycle);
    arrive(self);
}

/* Counts the instructions from a moment that is surely early enough, then runs that many fewer. */
static uint64_t go_back(RbBench *self, uint64_t count)
{
    /* Resets and interrupts take cycles too, so the guess may be short. */
    const uint64_t now = *self->cycles, start = rb_history_get_start(self->history);
    uint64_t reach = (MIN(count, now) + 1) * self->processor->most_cycles;
    uint64_t from, available;

    do {
        from = now - MIN(reach, now - start);
        go_to(self, from);
        replay(self, now, (RbGoal){RB_GOAL_COUNT, .remaining = UINT64_MAX});
        available = UINT64_MAX - self->goal.remaining;
        reach *= 2;
    } while (available < count && from > start);

    count = MIN(count, available);
    go_to(self, from);
    replay(self, now, (RbGoal){RB_GOAL_COUNT, .remaining = available - count});
    return count;
}

uint64_t rb_bench_step_back(RbBench *self, uint64_t count)
{
    const uint64_t gone = go_back(self, count);

    arrive(self);
    return gone;
}

/* Replays a second at a time, the latest first. Returns the write's cycle, or 0. */
static uint64_t find_last_write(RbBench *self, uint16_t address)
{
    uint64_t end = *self->cycles;

    self->sought_address = address;
    self->sought_write_cycle = 0;
    while (self->sought_write_cycle == 0 && end > rb_history_get_start(self->history)) {
        const uint64_t snapshot = rb_history_rewind(self->history, end - 1);

        replay(self, end, (RbGoal){RB_GOAL_NONE});
        end = snapshot;
    }
    self->sought_address = -1;
    return self->sought_write_cycle;
}

gboolean rb_bench_back_to_write(RbBench *self, uint16_t address)
{
    const uint64_t now = *self->cycles;
    const uint64_t written = find_last_write(self, address);

    go_to(self, written != 0 ? written : now);
    if (written != 0)
        go_back(self, 1);
    arrive(self);
    return written != 0;
}

gboolean rb_bench_back_to_instruction(RbBench *self, uint16_t address, uint64_t cycle)
{
    const uint64_t now = *self->cycles;

    if (cycle < rb_history_get_start(self->history) || cycle > rb_history_get_end(self->history))
        return FALSE;
    go_to(self, cycle);
    if (*self->cycles > cycle)
        go_back(self, 1);

    const gboolean found = *self->pc == address;

    if (!found)
        go_to(self, now);
    arrive(self);
    return found;
}
