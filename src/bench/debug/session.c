#include "bench/debug/session.h"

#include <glib/gi18n.h>
#include <string.h>

#include "bench/controls.h"
#include "bench/steps/steps.h"
#include "bench/time-travel.h"

enum {
    RUNNING_REFRESH = 100, /* Milliseconds */
    CONSOLE_PATIENCE = 3 * G_USEC_PER_SEC,
};

struct _RbDebugSession {
    GObject parent_instance;

    RbRunner *runner;
    RbBench *bench;
    RbProject *project;
    const RbBoard *board;
    RbDisassembler *disassembler;
    guint announcement;
};

G_DEFINE_FINAL_TYPE(RbDebugSession, rb_debug_session, G_TYPE_OBJECT)

static guint changed_signal;

static gboolean announce(gpointer data)
{
    RB_DEBUG_SESSION(data)->announcement = 0;
    g_signal_emit(data, changed_signal, 0);
    return G_SOURCE_REMOVE;
}

static void announce_now(RbDebugSession *self)
{
    g_clear_handle_id(&self->announcement, g_source_remove);
    self->announcement = g_idle_add_full(G_PRIORITY_HIGH_IDLE, announce, self, NULL);
}

static void announce_soon(RbDebugSession *self)
{
    if (rb_runner_get_paused(self->runner))
        announce_now(self);
    else if (self->announcement == 0)
        self->announcement = g_timeout_add(RUNNING_REFRESH, announce, self);
}

static void on_paused_changed(RbDebugSession *self)
{
    if (rb_runner_get_paused(self->runner))
        rb_bench_drop_goal(self->bench);
    else
        rb_bench_pass_breakpoint(self->bench);
    announce_now(self);
}

/* The runner leaves the past alone, but whoever mends a chip there means to step through it. */
static void on_socket_changed(RbDebugSession *self, int socket)
{
    const RbChip *chip = rb_project_get_chip(self->project, socket);

    rb_disassembler_forget(self->disassembler, socket);
    rb_bench_set_chip(self->bench, socket, chip ? chip->bytes : NULL);
    announce_now(self);
}

static void follow(RbDebugSession *self, gpointer object, const char *signal, GCallback callback)
{
    g_signal_connect_object(object, signal, callback, self, G_CONNECT_SWAPPED);
}

RbDebugSession *rb_debug_session_new(RbRunner *runner)
{
    RbDebugSession *self = g_object_new(RB_TYPE_DEBUG_SESSION, NULL);

    self->runner = g_object_ref(runner);
    self->bench = rb_runner_get_bench(runner);
    self->project = rb_runner_get_project(runner);
    self->board = rb_bench_get_board(self->bench);
    self->disassembler = rb_disassembler_new(self->bench, self->project);
    follow(self, runner, "updated", G_CALLBACK(announce_soon));
    follow(self, runner, "notify::paused", G_CALLBACK(on_paused_changed));
    follow(self, self->bench, "stops-changed", G_CALLBACK(announce_now));
    follow(self, self->bench, "breaches-changed", G_CALLBACK(announce_soon));
    follow(self, self->project, "switches-changed", G_CALLBACK(announce_soon));
    follow(self, self->project, "socket-changed", G_CALLBACK(on_socket_changed));
    return self;
}

RbRunner *rb_debug_session_get_runner(RbDebugSession *self)
{
    return self->runner;
}

RbBench *rb_debug_session_get_bench(RbDebugSession *self)
{
    return self->bench;
}

RbDisassembler *rb_debug_session_get_disassembler(RbDebugSession *self)
{
    return self->disassembler;
}

gboolean rb_debug_session_is_paused(RbDebugSession *self)
{
    return rb_runner_get_paused(self->runner);
}

const char *rb_debug_session_get_status(RbDebugSession *self)
{
    const char *message = rb_bench_get_stop_message(self->bench);

    if (!rb_runner_get_paused(self->runner))
        return _("Running");
    if (message)
        return message;
    if (rb_bench_is_in_past(self->bench))
        return _("Paused in the past");
    return rb_bench_is_halted(self->bench) ? _("Paused while the processor is halted")
                                           : _("Paused");
}

void rb_debug_session_step_into(RbDebugSession *self)
{
    rb_runner_set_paused(self->runner, TRUE);
    rb_bench_step(self->bench, 1);
}

static void pursue(RbDebugSession *self, void (*aim)(RbBench *bench))
{
    rb_runner_set_paused(self->runner, TRUE);
    aim(self->bench);
    /* A short routine is run on the spot. */
    if (rb_bench_run(self->bench, rb_bench_seconds_to_cycles(self->bench, 1) / 4) == RB_STOP_TIME)
        rb_runner_set_paused(self->runner, FALSE);
}

void rb_debug_session_step_over(RbDebugSession *self)
{
    pursue(self, rb_bench_aim_over);
}

void rb_debug_session_step_out(RbDebugSession *self)
{
    pursue(self, rb_bench_aim_out);
}

G_GNUC_PRINTF(2, 3) static gboolean fail(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(G_IO_ERROR, G_IO_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean rb_debug_session_step_back(RbDebugSession *self, uint64_t count, GError **error)
{
    rb_runner_set_paused(self->runner, TRUE);
    return rb_bench_step_back(self->bench, count) == count ||
           fail(error, _("The history goes back no further"));
}

gboolean rb_debug_session_back_to_write(RbDebugSession *self, uint16_t address, GError **error)
{
    rb_runner_set_paused(self->runner, TRUE);
    return rb_bench_back_to_write(self->bench, address) ||
           fail(error, _("No instruction in the history wrote to %s"),
                rb_board_show_address(self->board, address).text);
}

gboolean rb_debug_session_back_to_breach(RbDebugSession *self, const RbBreach *breach,
                                         GError **error)
{
    rb_runner_set_paused(self->runner, TRUE);
    return rb_bench_back_to_instruction(self->bench, breach->address, breach->culprit_cycle) ||
           fail(error, _("That moment is no longer in the history"));
}

void rb_debug_session_seek(RbDebugSession *self, uint64_t cycle)
{
    rb_runner_set_paused(self->runner, TRUE);
    rb_bench_seek(self->bench, cycle);
}

static gboolean edit_chip(RbDebugSession *self, int socket, uint16_t address, const uint8_t *bytes,
                          size_t count, GError **error)
{
    const RbChip *chip = rb_project_get_chip(self->project, socket);
    const RbSocketInfo *info = rb_board_get_socket(self->board, socket);
    const size_t offset = address - info->start;
    g_autofree char *description = g_strdup_printf(
        _("Edit %s in Socket %s"), rb_board_show_address(self->board, address).text, info->id);
    uint8_t edited[RB_LARGEST_CHIP];

    if (!chip)
        return fail(error, _("That chip is no longer in socket %s"), info->id);
    if (offset + count > self->board->chip_size)
        return fail(error, _("The bytes would run past the end of the chip"));
    memcpy(edited, chip->bytes, self->board->chip_size);
    memcpy(&edited[offset], bytes, count);
    rb_project_set_bytes(self->project, socket, edited, description);
    /* The project may have had these bytes already, while the past had not. */
    rb_bench_set_chip(self->bench, socket, edited);
    return TRUE;
}

gboolean rb_debug_session_write(RbDebugSession *self, int socket, uint16_t address,
                                const uint8_t *bytes, size_t count, GError **error)
{
    const int holder = rb_bench_find_socket(self->bench, socket, address);

    if (holder != RB_ANY_SOCKET)
        return edit_chip(self, holder, address, bytes, count, error);
    for (size_t i = 0; i < count; i++) {
        if (!rb_bench_is_writable(self->bench, socket, (uint16_t)(address + i)))
            return fail(error, _("%s is not in RAM or in one of the project’s chips"),
                        rb_board_show_address(self->board, (uint16_t)(address + i)).text);
    }
    rb_bench_poke(self->bench, address, bytes, count);
    announce_now(self);
    return TRUE;
}

/* The runner would otherwise put the project's position back. */
static void copy_switch_to_project(RbDebugSession *self, int index)
{
    if (index >= 0)
        rb_project_set_switch(self->project, index, rb_bench_get_switch(self->bench, index));
}

static gboolean run_step(RbDebugSession *self, const RbStep *step, GString *text, GError **error)
{
    static const char *const pausing[] = {"step", "over", "out", "back", "back-to-write", NULL};
    const char *name = rb_step_get_name(step);
    const uint64_t before = rb_bench_get_cycles(self->bench);

    if (g_str_equal(name, "continue")) {
        rb_runner_set_paused(self->runner, FALSE);
        return TRUE;
    }
    if (g_strv_contains(pausing, name))
        rb_runner_set_paused(self->runner, TRUE);

    rb_bench_set_time_limit(self->bench, g_get_monotonic_time() + CONSOLE_PATIENCE);
    const gboolean done = rb_step_run(step, self->bench, &(RbStepOutput){text, text}, error);
    rb_bench_set_time_limit(self->bench, 0);

    copy_switch_to_project(self, rb_step_get_switch(step));
    if (rb_bench_get_cycles(self->bench) != before && rb_bench_get_stop_message(self->bench))
        rb_runner_set_paused(self->runner, TRUE);
    announce_now(self);
    return done;
}

/* Reads "break greet" as "break $C807 socket=1". NULL unless that makes a step. */
static RbStep *parse_with_label(RbDebugSession *self, const char *line)
{
    g_auto(GStrv) words = g_regex_split_simple("\\s+", line, 0, 0);
    int socket = RB_ANY_SOCKET;
    uint16_t address;

    if (g_strv_length(words) < 2 ||
        !rb_disassembler_parse_place(self->disassembler, words[1], &socket, &address, NULL))
        return NULL;
    g_free(words[1]);
    words[1] = g_ascii_strcasecmp(words[0], "break") == 0 && !words[2] && socket != RB_ANY_SOCKET
                   ? g_strdup_printf("$%04X socket=%s", address,
                                     rb_board_get_socket(self->board, socket)->id)
                   : g_strdup_printf("$%04X", address);

    g_autofree char *plain = g_strjoinv(" ", words);

    return rb_step_parse(self->board, plain, NULL);
}

char *rb_debug_session_take_step(RbDebugSession *self, const char *line, GError **error)
{
    g_autofree char *bare = g_strstrip(g_strdup(line));

    if (g_ascii_strcasecmp(bare, "help") == 0)
        return rb_steps_describe(self->board);

    g_autoptr(RbStep) step = rb_step_parse(self->board, line, error);
    g_autoptr(GString) text = g_string_new("");

    if (!step && (step = parse_with_label(self, bare)))
        g_clear_error(error);
    if (!step || !run_step(self, step, text, error))
        return NULL;
    return g_utf8_make_valid(text->str, -1);
}

void rb_debug_session_get_coverage(RbDebugSession *self, int socket, uint8_t *begun)
{
    const uint8_t *coverage = rb_bench_get_coverage(self->bench, socket);

    for (size_t offset = 0; offset < self->board->chip_size; offset++)
        begun[offset] = coverage[offset] == RB_COVERAGE_OPCODE;
}

static void rb_debug_session_finalize(GObject *object)
{
    RbDebugSession *self = RB_DEBUG_SESSION(object);

    g_clear_handle_id(&self->announcement, g_source_remove);
    rb_disassembler_free(self->disassembler);
    g_object_unref(self->runner);
    G_OBJECT_CLASS(rb_debug_session_parent_class)->finalize(object);
}

static void rb_debug_session_class_init(RbDebugSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = rb_debug_session_finalize;
    changed_signal = g_signal_new("changed", RB_TYPE_DEBUG_SESSION, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
}

static void rb_debug_session_init(RbDebugSession *self)
{
}
