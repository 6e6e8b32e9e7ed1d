#include "bench/runner.h"

#include "bench/computer.h"
#include "bench/controls.h"
#include "bench/launch.h"
#include "bench/screen.h"
#include "bench/speaker.h"
#include "bench/time-travel.h"
#include "bench/typing.h"

enum {
    LONGEST_TURN = 8000, /* Microseconds for which the main loop may be kept. */
    ECHO_CYCLES = 2048,  /* Enough to take a key, read Shift and show the character. */
};

struct _RbRunner {
    GObject parent_instance;

    RbProject *project;
    RbBench *bench;
    const RbComputer *computer;
    GSource *timer;
    RbPacer pacer;
    RbLaunch launch;
    gboolean paused;
    int active_socket;

    RbSpeaker *speaker;
    RbSoundOutput sound_output;
    gpointer sound_data;
    double sound_stretch;
};

G_DEFINE_FINAL_TYPE(RbRunner, rb_runner, G_TYPE_OBJECT)

enum {
    PROP_PAUSED = 1,
    PROP_SPEED,
    PROP_ACTIVE_SOCKET,
    N_PROPS
};

enum {
    UPDATED,
    STOPPED,
    LAUNCH_FAILED,
    N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

/* `since` is the cycle from which a socket that has been left still counts. */
static void announce_update(RbRunner *self, uint64_t since)
{
    const int socket = rb_bench_find_active_socket(self->bench, since);

    if (socket != self->active_socket) {
        self->active_socket = socket;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_ACTIVE_SOCKET]);
    }
    g_signal_emit(self, signals[UPDATED], 0);
}

static void show_if_paused(RbRunner *self)
{
    if (!self->paused)
        return;
    rb_bench_redraw(self->bench);
    announce_update(self, UINT64_MAX);
}

static RbStop run_aloud(RbRunner *self, uint64_t cycles)
{
    int16_t samples[RB_LONGEST_STRETCH];

    if (!self->sound_output || self->pacer.speed == RB_SPEED_UNLIMITED)
        return rb_bench_run(self->bench, cycles);

    rb_speaker_begin(self->speaker, rb_bench_get_cycles(self->bench),
                     rb_pacer_get_rate(&self->pacer) / self->sound_stretch);

    const RbStop stop = rb_bench_run(self->bench, cycles);
    const size_t count = rb_speaker_end(self->speaker, rb_bench_get_cycles(self->bench), samples);

    self->sound_stretch = self->sound_output(samples, count, self->sound_data);
    return stop;
}

static void run_slice(RbRunner *self, uint64_t cycles)
{
    const uint64_t start = rb_bench_get_cycles(self->bench);
    const RbStop stop = run_aloud(self, cycles);
    g_autoptr(GError) error = NULL;

    rb_pacer_count(&self->pacer, rb_bench_get_cycles(self->bench) - start, g_get_monotonic_time());
    if (stop != RB_STOP_TIME) {
        rb_runner_set_paused(self, TRUE);
        show_if_paused(self);
        g_signal_emit(self, signals[STOPPED], 0, (int)stop);
    } else if (!rb_launch_continue(&self->launch, self->bench, &error)) {
        g_signal_emit(self, signals[LAUNCH_FAILED], 0, error->message);
    }
}

static void schedule(RbRunner *self)
{
    g_source_set_ready_time(self->timer, self->paused ? -1 : rb_pacer_get_due(&self->pacer));
}

static gboolean take_turn(GSource *timer, GSourceFunc unused, gpointer data)
{
    RbRunner *self = data;
    const uint64_t first_cycle = rb_bench_get_cycles(self->bench);
    const int64_t began = g_get_monotonic_time();
    gboolean behind = TRUE;

    while (behind && !self->paused && g_get_monotonic_time() - began < LONGEST_TURN) {
        run_slice(self, rb_pacer_get_slice(&self->pacer, rb_bench_get_cycles(self->bench)));
        behind = rb_pacer_get_due(&self->pacer) <= g_get_monotonic_time();
    }
    /* A source that is always ready would starve those below it, which include drawing. */
    g_source_set_priority(timer, behind ? G_PRIORITY_LOW : G_PRIORITY_DEFAULT);
    schedule(self);
    if (!self->paused)
        announce_update(self, first_cycle);
    return G_SOURCE_CONTINUE;
}

static void on_click(void *speaker, uint64_t cycle)
{
    rb_speaker_click(speaker, cycle);
}

static void on_level(void *speaker, uint64_t cycle, int change)
{
    rb_speaker_move(speaker, cycle, change);
}

static void apply_project(RbRunner *self)
{
    if (!rb_bench_is_in_past(self->bench))
        rb_bench_apply_project(self->bench, self->project);
}

RbRunner *rb_runner_new(RbProject *project)
{
    static const char *const changes[] = {"socket-changed", "switches-changed", "notify::slot"};
    RbRunner *self = g_object_new(RB_TYPE_RUNNER, NULL);

    self->project = g_object_ref(project);
    self->computer = rb_computer_get(rb_project_get_board(project));
    self->pacer.clock = &self->computer->clock;
    self->bench = rb_bench_new(rb_project_get_board(project));
    rb_bench_set_drawing(self->bench, TRUE);
    rb_bench_set_listener(self->bench, on_click, self->speaker);
    rb_bench_set_level_listener(self->bench, on_level, self->speaker);
    g_signal_connect_object(self->bench, "ran", G_CALLBACK(show_if_paused), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->bench, "moved", G_CALLBACK(show_if_paused), self,
                            G_CONNECT_SWAPPED);
    for (size_t i = 0; i < G_N_ELEMENTS(changes); i++)
        g_signal_connect_object(project, changes[i], G_CALLBACK(apply_project), self,
                                G_CONNECT_SWAPPED);
    apply_project(self);
    return self;
}

RbBench *rb_runner_get_bench(RbRunner *self)
{
    return self->bench;
}

RbProject *rb_runner_get_project(RbRunner *self)
{
    return self->project;
}

gboolean rb_runner_get_paused(RbRunner *self)
{
    return self->paused;
}

void rb_runner_set_paused(RbRunner *self, gboolean paused)
{
    if (!paused == !self->paused)
        return;
    self->paused = paused;
    if (!paused) {
        if (rb_bench_is_in_past(self->bench))
            self->launch.stage = RB_LAUNCH_IDLE;
        rb_bench_forget_future(self->bench);
        apply_project(self);
        rb_pacer_start(&self->pacer, &self->computer->clock, self->pacer.speed,
                       g_get_monotonic_time());
    }
    schedule(self);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_PAUSED]);
}

unsigned rb_runner_get_speed(RbRunner *self)
{
    return self->pacer.speed;
}

void rb_runner_set_speed(RbRunner *self, unsigned speed)
{
    if (speed == self->pacer.speed)
        return;
    rb_pacer_start(&self->pacer, &self->computer->clock, speed, g_get_monotonic_time());
    schedule(self);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_SPEED]);
}

int rb_runner_get_active_socket(RbRunner *self)
{
    return self->active_socket;
}

void rb_runner_set_sound_output(RbRunner *self, RbSoundOutput output, gpointer data)
{
    self->sound_output = output;
    self->sound_data = data;
    self->sound_stretch = 1;
}

void rb_runner_press_key(RbRunner *self, uint8_t key)
{
    const RbComputerScreen *screen = self->computer->screen;
    const uint64_t start = rb_bench_get_cycles(self->bench);

    if (rb_bench_is_in_past(self->bench))
        return;
    rb_bench_press_key(self->bench, key);
    if (self->paused)
        return;

    /* The release of Shift may be the very next event, and the key must be read before it. */
    run_slice(self, ECHO_CYCLES);
    schedule(self);
    /* Waiting for the beam costs up to a frame, but only it can draw a split screen. */
    if (!screen->races_beam || !screen->races_beam(rb_bench_get_machine(self->bench)))
        rb_bench_redraw(self->bench);
    announce_update(self, start);
}

void rb_runner_restart(RbRunner *self, void (*how)(RbBench *bench))
{
    rb_runner_set_paused(self, FALSE);
    self->launch.stage = RB_LAUNCH_IDLE;
    how(self->bench);
}

void rb_runner_press_reset(RbRunner *self)
{
    rb_runner_restart(self, rb_bench_press_reset);
}

void rb_runner_cycle_power(RbRunner *self)
{
    rb_runner_restart(self, rb_bench_cycle_power);
}

void rb_runner_start_entry(RbRunner *self, int socket, int entry, const char *parameters)
{
    g_return_if_fail(rb_board_has_socket(rb_bench_get_board(self->bench), socket));

    rb_runner_set_paused(self, FALSE);
    rb_launch_begin(&self->launch, self->bench, socket, entry, parameters);
}

static void rb_runner_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
    RbRunner *self = RB_RUNNER(object);

    if (id == PROP_PAUSED)
        g_value_set_boolean(value, self->paused);
    else if (id == PROP_SPEED)
        g_value_set_uint(value, self->pacer.speed);
    else if (id == PROP_ACTIVE_SOCKET)
        g_value_set_int(value, self->active_socket);
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, pspec);
}

static void rb_runner_set_property(GObject *object, guint id, const GValue *value,
                                   GParamSpec *pspec)
{
    if (id == PROP_PAUSED)
        rb_runner_set_paused(RB_RUNNER(object), g_value_get_boolean(value));
    else if (id == PROP_SPEED)
        rb_runner_set_speed(RB_RUNNER(object), g_value_get_uint(value));
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, pspec);
}

static void rb_runner_finalize(GObject *object)
{
    RbRunner *self = RB_RUNNER(object);

    g_source_destroy(self->timer);
    g_source_unref(self->timer);
    rb_bench_set_listener(self->bench, NULL, NULL);
    rb_bench_set_level_listener(self->bench, NULL, NULL);
    g_object_unref(self->bench);
    g_clear_object(&self->project);
    rb_speaker_free(self->speaker);
    G_OBJECT_CLASS(rb_runner_parent_class)->finalize(object);
}

static void rb_runner_class_init(RbRunnerClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
    const GParamFlags writable = readable | G_PARAM_WRITABLE | G_PARAM_EXPLICIT_NOTIFY;

    object_class->get_property = rb_runner_get_property;
    object_class->set_property = rb_runner_set_property;
    object_class->finalize = rb_runner_finalize;

    properties[PROP_PAUSED] = g_param_spec_boolean("paused", NULL, NULL, TRUE, writable);
    properties[PROP_SPEED] =
        g_param_spec_uint("speed", NULL, NULL, 0, G_MAXUINT, RB_SPEED_NORMAL, writable);
    properties[PROP_ACTIVE_SOCKET] =
        g_param_spec_int("active-socket", NULL, NULL, 0, RB_MOST_SOCKETS, 0, readable);
    g_object_class_install_properties(object_class, N_PROPS, properties);

    signals[UPDATED] = g_signal_new("updated", RB_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
    signals[STOPPED] = g_signal_new("stopped", RB_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 1, G_TYPE_INT);
    signals[LAUNCH_FAILED] = g_signal_new("launch-failed", RB_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0,
                                          NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void rb_runner_init(RbRunner *self)
{
    static GSourceFuncs timer_functions = {.dispatch = take_turn};

    self->paused = TRUE;
    self->pacer.speed = RB_SPEED_NORMAL;
    self->speaker = rb_speaker_new();

    self->timer = g_source_new(&timer_functions, sizeof(GSource));
    g_source_set_callback(self->timer, NULL, self, NULL);
    g_source_attach(self->timer, NULL);
}
