/* The steps that call, stop, step and go back. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/card-trace.h"
#include "bench/debugger.h"
#include "bench/steps/step-private.h"
#include "bench/time-travel.h"

enum {
    CALL_SECONDS = 10,
    CONTINUE_SECONDS = 60,
};

static gboolean parse_register(RbStep *step, const char *word, GError **error)
{
    uint8_t *const registers[] = {&step->a, &step->x, &step->y};
    static const char names[] = "axy";
    const char *name = strchr(names, g_ascii_tolower(word[0]));

    return name && word[1] == '=' && rb_step_parse_byte(word + 2, registers[name - names], error);
}

static gboolean parse_call(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    if (!words[0] || !rb_step_parse_address(words[0], &step->address, error))
        return FALSE;
    for (char **word = words + 1; *word; word++) {
        if (!parse_register(step, *word, error))
            return FALSE;
    }
    return TRUE;
}

void rb_step_print_call_result(RbBench *bench, RbStepOutput *output)
{
    const RbCallResult result = rb_bench_get_call_result(bench);

    g_string_append_printf(
        output->results, "a=%02X x=%02X y=%02X p=%02X cycles=%" G_GUINT64_FORMAT " speaker=%s\n",
        result.registers.a, result.registers.x, result.registers.y,
        result.registers.p | M6502_FLAG_B, result.cycles, result.clicked ? "yes" : "no");
}

static gboolean run_call(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    g_autofree char *stray = rb_bench_check_entry(bench, step->address);

    if (stray)
        return rb_step_fail(error, "%s", stray);
    if (!rb_bench_begin_call(bench, step->address, step->a, step->x, step->y))
        return rb_step_fail(error, _("Too many calls are unfinished; continue or reset first"));

    const RbStop stop = rb_bench_run(bench, CALL_SECONDS * APPLE2_CYCLES_PER_SECOND);
    const uint16_t pc = rb_bench_get_machine(bench)->cpu.registers.pc;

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
    const Apple2 *machine = rb_bench_get_machine(bench);
    const M6502Registers *registers = &machine->cpu.registers;

    g_string_append_printf(output->results,
                           "pc=%04X a=%02X x=%02X y=%02X s=%02X p=%02X cycles=%" G_GUINT64_FORMAT
                           " socket=%d\n",
                           registers->pc, registers->a, registers->x, registers->y, registers->s,
                           registers->p | M6502_FLAG_B, machine->cpu.cycles,
                           romplus_selected_socket(&machine->romplus));
    return TRUE;
}

static gboolean parse_address(RbStep *step, const char *rest, GError **error)
{
    g_auto(GStrv) words = rb_step_split(rest);

    return g_strv_length(words) == 1 && rb_step_parse_address(words[0], &step->address, error);
}

static gboolean parse_break(RbStep *step, const char *rest, GError **error)
{
    static const char prefix[] = "socket=";
    g_auto(GStrv) words = rb_step_split(rest);
    uint64_t socket;

    step->number = RB_ANY_SOCKET;
    if (!words[0] || !rb_step_parse_address(words[0], &step->address, error))
        return FALSE;
    if (!words[1])
        return TRUE;
    if (words[2] || !g_str_has_prefix(words[1], prefix) ||
        !rb_step_parse_count(words[1] + strlen(prefix), 1, ROMPLUS_SOCKETS, &socket, error))
        return FALSE;
    step->number = (int)socket;
    return TRUE;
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
    return report(bench, rb_bench_run(bench, CONTINUE_SECONDS * APPLE2_CYCLES_PER_SECOND), output);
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

static gboolean run_calls(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    g_autofree char *log = rb_bench_describe_calls(bench);

    g_string_append(output->results, log);
    return TRUE;
}

const RbStepKind rb_debugging_steps[] = {
    {"call", "ADDR [a=HH] [x=HH] [y=HH]", parse_call, run_call},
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
    {"calls", "", NULL, run_calls},
    {NULL},
};
