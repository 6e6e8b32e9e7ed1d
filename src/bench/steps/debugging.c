/* The steps that call, stop, step, go back, and save and restore. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/bench-private.h"
#include "bench/saved-state.h"
#include "bench/steps/step-private.h"
#include "bench/time-travel.h"

enum {
    CALL_SECONDS = 10,
    CONTINUE_SECONDS = 60,
};

void rb_step_print_call_result(RbBench *bench, RbStepOutput *output)
{
    const RbCallResult result = rb_bench_get_call_result(bench);
    g_autofree char *registers = bench->processor->format_registers(&result.registers, FALSE);

    g_string_append_printf(output->results, "%s cycles=%" G_GUINT64_FORMAT " speaker=%s\n",
                           registers, result.cycles, result.clicked ? "yes" : "no");
}

gboolean rb_step_parse_call(RbStep *step, const char *rest, RbStepParser parse_argument,
                            GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    if (!words[0] || !rb_step_parse_address(words[0], &step->address, error))
        return FALSE;
    for (char **word = words + 1; *word; word++) {
        if (!parse_argument(step, *word, error))
            return FALSE;
    }
    return TRUE;
}

gboolean rb_step_run_call(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    g_autofree char *stray = rb_bench_check_entry(bench, step->address);

    if (stray)
        return rb_step_fail(error, "%s", stray);
    if (!rb_bench_begin_call(bench, step->address, step->registers))
        return rb_step_fail(error, _("Too many calls are unfinished; continue or reset first"));

    const RbStop stop = rb_bench_run(bench, rb_bench_seconds_to_cycles(bench, CALL_SECONDS));
    const uint16_t pc = *bench->pc;

    if (stop == RB_STOP_RETURNED) {
        rb_step_print_call_result(bench, output);
    } else if (stop == RB_STOP_TIME || stop == RB_STOP_STRAY_JUMP) {
        rb_bench_abandon_call(bench);
        if (stop == RB_STOP_STRAY_JUMP)
            return rb_step_fail(error, "%s", rb_bench_get_stop_message(bench));
        return rb_step_fail(
            error, _("The call to %04X did not return within 10 emulated seconds; it was at %04X"),
            step->address, pc);
    }
    rb_step_report_stop(bench, output);
    return TRUE;
}

static gboolean run_regs(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const RbRegisterValues values = bench->processor->read_registers(bench->cpu);
    g_autofree char *registers = bench->processor->format_registers(&values, TRUE);
    const int socket = bench->computer->sockets->get_selected(bench->machine);
    g_autofree char *name = rb_board_has_socket(bench->board, socket)
                                ? g_strdup(rb_board_get_socket(bench->board, socket)->id)
                                : g_strdup_printf("%d", socket);

    g_string_append_printf(output->results, "%s cycles=%" G_GUINT64_FORMAT " socket=%s\n",
                           registers, *bench->cycles, name);
    return TRUE;
}

static gboolean parse_address(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    return g_strv_length(words) == 1 && rb_step_parse_address(words[0], &step->address, error);
}

static gboolean parse_socket(RbStep *step, const char *name, GError **error)
{
    g_autofree char *sockets = rb_board_list_sockets(step->board);
    const gboolean has_zero = rb_computer_get(step->board)->places != NULL;
    uint64_t number;

    step->number = rb_board_find_socket(step->board, name);
    if (step->number != 0 || (has_zero && g_str_equal(name, "0")))
        return TRUE;
    if (!g_str_equal(step->board->sockets[0].id, "1"))
        return rb_step_fail(error, _("there is no socket “%s”; the sockets are %s"), name, sockets);
    if (!rb_step_parse_count(name, !has_zero, (uint64_t)step->board->socket_count, &number, error))
        return FALSE;
    step->number = (int)number;
    return TRUE;
}

static gboolean parse_break(RbStep *step, const char *rest, GError **error)
{
    static const char prefix[] = "socket=";
    g_auto(GStrv) words = rb_step_split(rest);

    step->number = RB_ANY_SOCKET;
    if (!words[0] || !rb_step_parse_address(words[0], &step->address, error))
        return FALSE;
    if (!words[1])
        return TRUE;
    return !words[2] && g_str_has_prefix(words[1], prefix) &&
           parse_socket(step, words[1] + strlen(prefix), error);
}

static gboolean run_break(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    rb_bench_set_breakpoint(bench, (RbBreakpoint){step->address, step->number}, TRUE);
    return TRUE;
}

static gboolean run_watch(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    rb_bench_set_watchpoint(bench, step->address, TRUE);
    return TRUE;
}

static gboolean run_clear(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const GArray *breakpoints = rb_bench_get_breakpoints(bench);

    for (guint i = breakpoints->len; i-- > 0;) {
        const RbBreakpoint each = g_array_index(breakpoints, RbBreakpoint, i);

        if (each.address == step->address)
            rb_bench_set_breakpoint(bench, each, FALSE);
    }
    rb_bench_set_watchpoint(bench, step->address, FALSE);
    return TRUE;
}

static gboolean parse_instructions(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    step->count = 1;
    return !words[0] ||
           (!words[1] && rb_step_parse_count(words[0], 0, G_MAXINT64, &step->count, error));
}

static gboolean report(RbBench *bench, RbStop stop, RbStepOutput *output)
{
    if (stop == RB_STOP_RETURNED)
        rb_step_print_call_result(bench, output);
    if (stop == RB_STOP_TIME) {
        rb_bench_drop_goal(bench);
        g_string_append_printf(output->messages, "%s\n",
                               _("Nothing stopped the machine within 60 emulated seconds."));
    }
    rb_step_report_stop(bench, output);
    return TRUE;
}

static gboolean run_step(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return report(bench, rb_bench_step(bench, step->count), output);
}

static gboolean run_continue(const RbStep *step, RbBench *bench, RbStepOutput *output,
                             GError **error)
{
    rb_bench_pass_breakpoint(bench);
    return report(bench, rb_bench_run(bench, rb_bench_seconds_to_cycles(bench, CONTINUE_SECONDS)),
                  output);
}

static gboolean run_over(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    rb_bench_aim_over(bench);
    return run_continue(step, bench, output, error);
}

static gboolean run_out(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    rb_bench_aim_out(bench);
    return run_continue(step, bench, output, error);
}

static gboolean run_back(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    if (rb_bench_step_back(bench, step->count) < step->count)
        g_string_append_printf(output->messages, "%s\n", _("Stopped at the start of the history."));
    return TRUE;
}

static gboolean run_back_to_write(const RbStep *step, RbBench *bench, RbStepOutput *output,
                                  GError **error)
{
    return rb_bench_back_to_write(bench, step->address) ||
           rb_step_fail(error, _("No instruction in the history wrote to %04X"), step->address);
}

static gboolean run_save(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    return rb_bench_save_state(bench, step->text, error);
}

static gboolean run_restore(const RbStep *step, RbBench *bench, RbStepOutput *output,
                            GError **error)
{
    if (!rb_bench_restore_state(bench, step->text, error))
        return FALSE;
    if (bench->computer->states->remark)
        bench->computer->states->remark(bench, output->messages);
    return TRUE;
}

const RbStepKind rb_debugging_steps[] = {
    {"regs", "", NULL, run_regs},
    {"break", "ADDR [socket=N]", parse_break, run_break},
    {"watch", "ADDR", parse_address, run_watch},
    {"clear", "ADDR", parse_address, run_clear},
    {"step", "[N]", parse_instructions, run_step},
    {"over", "", NULL, run_over},
    {"out", "", NULL, run_out},
    {"continue", "", NULL, run_continue},
    {"back", "[N]", parse_instructions, run_back},
    {"back-to-write", "ADDR", parse_address, run_back_to_write},
    {"save", "FILE", rb_step_parse_file, run_save},
    {"restore", "FILE", rb_step_parse_file, run_restore},
    {NULL},
};
