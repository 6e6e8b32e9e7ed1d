#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"
#include "bench/typing.h"
#include "firmware/firmware.h"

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

static void copy_firmware(const char *path, void *to, size_t size)
{
    g_autoptr(GBytes) rom = rb_firmware_load(path);

    g_assert(g_bytes_get_size(rom) == size);
    memcpy(to, g_bytes_get_data(rom, NULL), size);
}

static void build_machine(Apple2 *machine)
{
    copy_firmware("apple2/system.rom", machine->rom, sizeof machine->rom);
    copy_firmware("apple2/characters.rom", machine->video.glyphs, sizeof machine->video.glyphs);
    copy_firmware("romplus/control.rom", machine->romplus.control_rom, ROMPLUS_CONTROL_ROM_SIZE);
    copy_firmware("apple2/disk.rom", machine->disk_ii.rom, sizeof machine->disk_ii.rom);
    copy_firmware("apple2/printer.rom", machine->printer.rom, sizeof machine->printer.rom);
    memset(machine->game_port.paddles, APPLE2_PADDLE_MIDDLE, APPLE2_PADDLES);
    apple2_slots_arrange(machine, ROMPLUS_DEFAULT_SLOT);
    apple2_power_on(machine);
}

static void rb_bench_init(RbBench *self)
{
    self->state = g_new0(RbState, 1);
    self->machine = &self->state->machine;
    build_machine(self->machine);
    self->history = rb_history_new(self->state, sizeof *self->state, &self->machine->cpu.cycles,
                                   APPLE2_CYCLES_PER_SECOND);
    self->keys = g_byte_array_new();
    self->breakpoints = g_array_new(FALSE, FALSE, sizeof(RbBreakpoint));
    self->watchpoints = g_array_new(FALSE, FALSE, sizeof(uint16_t));
    self->rom_entries = rb_rom_entries_new();
    self->rules = rb_rule_watch_new();
    self->sought_address = -1;
    rb_media_init(self);
}

static void rb_bench_finalize(GObject *object)
{
    RbBench *self = RB_BENCH(object);

    rb_media_free(self);
    rb_rule_watch_free(self->rules);
    rb_rom_entries_free(self->rom_entries);
    g_array_unref(self->watchpoints);
    g_array_unref(self->breakpoints);
    g_byte_array_unref(self->keys);
    rb_history_free(self->history);
    g_free(self->stop_message);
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

RbBench *rb_bench_new(void)
{
    return g_object_new(RB_TYPE_BENCH, NULL);
}

const Apple2 *rb_bench_get_machine(RbBench *self)
{
    return self->machine;
}

uint64_t rb_bench_get_cycles(RbBench *self)
{
    return self->machine->cpu.cycles;
}

Apple2Host *rb_bench_get_host(RbBench *self)
{
    return &self->host;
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

static gboolean is_idle(RbBench *self)
{
    return rb_bench_count_queued_keys(self) == 0 &&
           apple2_keyboard_is_awaited(&self->machine->keyboard, self->machine->cpu.cycles);
}

RbStop rb_bench_advance(RbBench *self, uint64_t end, gboolean until_waiting)
{
    rb_bench_request_stop(self, RB_STOP_TIME, NULL);
    rb_bench_set_traps(self);

    while (self->stop == RB_STOP_TIME && self->machine->cpu.cycles < end) {
        const uint64_t started = self->machine->cpu.cycles;
        /* A key typed in the past would replace the future that is being replayed. */
        const gboolean live = !self->seeking && started >= rb_history_get_end(self->history);
        const uint64_t typing = live ? rb_bench_get_typing_deadline(self) : UINT64_MAX;
        const uint64_t media = live ? rb_media_before_running(self) : UINT64_MAX;
        uint64_t deadline = MIN(end, rb_history_get_deadline(self->history));

        if (!live && !self->seeking)
            deadline = MIN(deadline, rb_history_get_end(self->history));
        self->probe.stop_when_waiting = until_waiting || typing != UINT64_MAX;
        apple2_run(self->machine, self->seeking ? NULL : &self->host, &self->probe,
                   MIN(deadline, MIN(typing, media)));
        rb_bench_finish_call(self);
        rb_history_catch_up(self->history);

        if (live)
            rb_media_after_running(self);
        if (live && self->machine->cpu.cycles > started)
            rb_bench_type_next_key(self);
        if (until_waiting && self->stop == RB_STOP_TIME && is_idle(self))
            self->stop = RB_STOP_WAITING;
        if (self->stop == RB_STOP_TIME && is_out_of_time(self))
            rb_bench_request_stop(self, RB_STOP_TIME_LIMIT,
                                  g_strdup(_("Stopped because the step was taking too long.")));
    }
    return self->stop;
}

static RbStop run(RbBench *self, uint64_t cycles, gboolean until_waiting)
{
    const uint64_t now = self->machine->cpu.cycles;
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

Apple2 *rb_bench_begin_change(RbBench *self)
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

    g_return_if_fail(offset >= 0 && (size_t)offset + size <= sizeof *self->machine);
    rb_history_write(self->history, (uint8_t *)self->machine + offset, value, size);
}

void rb_bench_replace_machine(RbBench *self, const Apple2 *machine)
{
    memset(self->state, 0, sizeof *self->state);
    memcpy(self->machine, machine, sizeof *machine);
    self->goal.kind = RB_GOAL_NONE;
    rb_bench_cancel_typing(self);
    rb_history_restart(self->history);
    rb_bench_emit_moved(self);
}
