#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"
#include "bench/typing.h"

G_DEFINE_FINAL_TYPE(RbBench, rb_bench, G_TYPE_OBJECT)

enum {
    RAN,
    MOVED,
    STOPS_CHANGED,
    BREACHES_CHANGED,
    MEDIA_CHANGED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

static void rb_bench_init(RbBench *self)
{
    self->keys = g_array_new(FALSE, FALSE, sizeof(RbQueuedKey));
    self->breakpoints = g_array_new(FALSE, FALSE, sizeof(RbBreakpoint));
    self->watchpoints = g_array_new(FALSE, FALSE, sizeof(uint16_t));
    self->sought_address = -1;
}

static void rb_bench_finalize(GObject *object)
{
    RbBench *self = RB_BENCH(object);

    if (self->computer->clear)
        self->computer->clear(self);
    rb_rule_watch_free(self->rules);
    rb_rom_entries_free(self->rom_entries);
    g_array_unref(self->watchpoints);
    g_array_unref(self->breakpoints);
    g_array_unref(self->keys);
    rb_history_free(self->history);
    g_free(self->stop_message);
    g_free(self->shown_frame);
    g_free(self->beam_frame);
    g_free(self->host);
    g_free(self->state);
    G_OBJECT_CLASS(rb_bench_parent_class)->finalize(object);
}

static void rb_bench_class_init(RbBenchClass *class)
{
    static const char *const names[N_SIGNALS] = {"ran", "moved", "stops-changed",
                                                 "breaches-changed", "media-changed"};

    G_OBJECT_CLASS(class)->finalize = rb_bench_finalize;
    for (int i = 0; i < N_SIGNALS; i++) {
        signals[i] = g_signal_new(names[i], RB_TYPE_BENCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
    }
}

static size_t get_state_size(RbBench *self)
{
    return sizeof *self->state + self->computer->state_size;
}

static void *at_offset(void *base, size_t offset)
{
    return (uint8_t *)base + offset;
}

RbBench *rb_bench_new(const RbBoard *board)
{
    RbBench *self = g_object_new(RB_TYPE_BENCH, NULL);
    const RbComputer *computer = rb_computer_get(board);

    self->board = board;
    self->computer = computer;
    self->processor = computer->processor;
    self->state = g_malloc0(get_state_size(self));
    self->machine = self->state->computer;
    self->cpu = at_offset(self->machine, computer->cpu_offset);
    self->cycles = at_offset(self->cpu, self->processor->cycles_offset);
    self->pc = at_offset(self->cpu, self->processor->pc_offset);
    self->host = g_malloc0(computer->host_size);
    self->beam_frame = g_malloc0(computer->screen->frame_size);
    self->shown_frame = g_malloc0(computer->screen->frame_size);
    self->rom_entries = rb_rom_entries_new(board);
    self->rules = rb_rule_watch_new(board);

    rb_copy_built_in(computer->rom->parts, self->machine);
    if (computer->init)
        computer->init(self);
    computer->restart(self, TRUE);
    self->history = rb_history_new(self->state, get_state_size(self), self->cycles,
                                   computer->clock.cycles_per_second);
    return self;
}

const RbBoard *rb_bench_get_board(RbBench *self)
{
    return self->board;
}

const void *rb_bench_get_machine(RbBench *self)
{
    return self->machine;
}

uint64_t rb_bench_get_cycles(RbBench *self)
{
    return *self->cycles;
}

uint64_t rb_bench_seconds_to_cycles(RbBench *self, unsigned seconds)
{
    return seconds * self->computer->clock.cycles_per_second;
}

void rb_bench_set_listener(RbBench *self, RbClickFunc clicked, gpointer data)
{
    self->clicked = clicked;
    self->click_data = data;
}

void rb_bench_set_level_listener(RbBench *self, RbLevelFunc changed, gpointer data)
{
    self->level_changed = changed;
    self->level_data = data;
}

void rb_bench_emit_moved(RbBench *self)
{
    g_signal_emit(self, signals[MOVED], 0);
}

void rb_bench_request_stop(RbBench *self, RbStop stop, char *message)
{
    self->stop = stop;
    g_free(self->stop_message);
    self->stop_message = message;
}

const char *rb_bench_get_stop_message(RbBench *self)
{
    return self->stop_message;
}

void rb_bench_set_time_limit(RbBench *self, int64_t time)
{
    self->time_limit = time;
}

static gboolean is_out_of_time(RbBench *self)
{
    return self->time_limit != 0 && !self->seeking && g_get_monotonic_time() > self->time_limit;
}

gboolean rb_bench_is_waiting(RbBench *self)
{
    return rb_bench_count_queued_keys(self) == 0 &&
           self->computer->keyboard->is_awaited(self->machine);
}

RbStop rb_bench_advance(RbBench *self, uint64_t end, gboolean until_waiting)
{
    rb_bench_request_stop(self, RB_STOP_TIME, NULL);
    rb_bench_set_traps(self);

    while (self->stop == RB_STOP_TIME && *self->cycles < end) {
        const uint64_t started = *self->cycles;
        /* A key typed in the past would replace the future that is being replayed. */
        const gboolean live = !self->seeking && started >= rb_history_get_end(self->history);
        const uint64_t typing = live ? rb_bench_get_typing_deadline(self) : UINT64_MAX;
        const uint64_t devices = live && self->computer->before_running
                                     ? self->computer->before_running(self)
                                     : UINT64_MAX;
        uint64_t deadline = MIN(end, rb_history_get_deadline(self->history));

        if (self->stop != RB_STOP_TIME)
            break;
        if (!live && !self->seeking)
            deadline = MIN(deadline, rb_history_get_end(self->history));
        self->probe.stop_when_waiting = until_waiting || typing != UINT64_MAX;
        self->computer->run(self, MIN(deadline, MIN(typing, devices)));
        rb_bench_finish_call(self);
        rb_history_catch_up(self->history);

        if (live && self->computer->after_running)
            self->computer->after_running(self);
        if (live && *self->cycles > started)
            rb_bench_type_next_key(self);
        if (until_waiting && self->stop == RB_STOP_TIME && rb_bench_is_waiting(self))
            self->stop = RB_STOP_WAITING;
        if (self->stop == RB_STOP_TIME && is_out_of_time(self))
            rb_bench_request_stop(self, RB_STOP_TIME_LIMIT,
                                  g_strdup(_("Stopped because the step was taking too long.")));
    }
    return self->stop;
}

static RbStop run(RbBench *self, uint64_t cycles, gboolean until_waiting)
{
    const uint64_t now = *self->cycles;
    const RbStop stop = rb_bench_advance(self, now + MIN(cycles, UINT64_MAX - now), until_waiting);

    if (stop > RB_STOP_WAITING)
        self->goal.kind = RB_GOAL_NONE;
    if (rb_rule_watch_take_news(self->rules))
        g_signal_emit(self, signals[BREACHES_CHANGED], 0);
    g_signal_emit(self, signals[RAN], 0);
    return stop;
}

RbStop rb_bench_run(RbBench *self, uint64_t cycles)
{
    return run(self, cycles, FALSE);
}

RbStop rb_bench_run_until_waiting(RbBench *self, uint64_t cycles)
{
    return run(self, cycles, TRUE);
}

void *rb_bench_begin_change(RbBench *self)
{
    rb_history_begin_change(self->history);
    return self->machine;
}

void rb_bench_end_change(RbBench *self)
{
    rb_history_end_change(self->history);
    rb_bench_emit_moved(self);
}

void rb_bench_write(RbBench *self, const void *part, const void *value, size_t size)
{
    const ptrdiff_t offset = (const uint8_t *)part - (const uint8_t *)self->machine;

    g_return_if_fail(offset >= 0 && (size_t)offset + size <= self->computer->machine_size);
    rb_history_write(self->history, at_offset(self->machine, (size_t)offset), value, size);
}

void rb_bench_replace_machine(RbBench *self, const void *machine)
{
    memset(self->state, 0, get_state_size(self));
    memcpy(self->machine, machine, self->computer->machine_size);
    self->goal.kind = RB_GOAL_NONE;
    rb_bench_cancel_typing(self);
    rb_history_restart(self->history);
    rb_bench_emit_moved(self);
}
