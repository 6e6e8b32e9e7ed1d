/* rombench-cli run: builds a machine from the options, and takes the steps. */
#include <glib/gi18n.h>
#include <stdio.h>

#include "bench/card-rules.h"
#include "bench/steps/steps.h"
#include "cli/command.h"
#include "cli/machine-options.h"

/* GOption gives a main entry's callback no data, and -e and --script must keep their order. */
static GPtrArray *steps_being_parsed;

static gboolean add_step(const char *option, const char *value, gpointer data, GError **error)
{
    RbStep *step = rb_step_parse(value, error);

    if (step)
        g_ptr_array_add(steps_being_parsed, step);
    return step != NULL;
}

static gboolean add_script(const char *option, const char *value, gpointer data, GError **error)
{
    return rb_steps_read_script(value, steps_being_parsed, error);
}

static void flush_output(RbStepOutput *output)
{
    (void)fputs(output->results->str, stdout);
    if (output->messages->len > 0) {
        (void)fflush(stdout);
        g_printerr("%s", output->messages->str);
    }
    g_string_truncate(output->results, 0);
    g_string_truncate(output->messages, 0);
}

static RbExit take_steps(RbBench *bench, const GPtrArray *steps)
{
    g_autoptr(GString) results = g_string_new("");
    g_autoptr(GString) messages = g_string_new("");
    g_autoptr(GError) error = NULL;
    RbStepOutput output = {results, messages};

    rb_steps_settle(bench, &output);
    flush_output(&output);
    for (guint i = 0; i < steps->len && !error; i++) {
        rb_step_run(steps->pdata[i], bench, &output, &error);
        flush_output(&output);
    }
    if (!error)
        return RB_EXIT_DONE;
    (void)fflush(stdout);
    rb_command_refuse(error);
    return g_error_matches(error, RB_STEP_ERROR, RB_STEP_ERROR_FAILED) ? RB_EXIT_FAILED
                                                                       : RB_EXIT_BAD_INPUT;
}

static gboolean print_breaches(RbBench *bench)
{
    const GPtrArray *breaches = rb_bench_get_breaches(bench);

    (void)fflush(stdout);
    for (guint i = 0; i < breaches->len; i++) {
        const RbBreach *breach = breaches->pdata[i];
        g_autofree char *text = rb_breach_describe(breach);

        g_printerr("%s: %s\n", breach->rule, text);
    }
    return breaches->len > 0;
}

RbExit rb_command_run(int argc, char **argv)
{
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)rb_step_free);
    g_auto(RbMachineOptions) options = {0};
    g_autoptr(GError) error = NULL;
    gboolean strict = FALSE, list_steps = FALSE;
    const GOptionEntry entries[] = {
        RB_MACHINE_OPTION_ENTRIES(options),
        {"strict", 0, 0, G_OPTION_ARG_NONE, &strict, N_("Fail when a card rule is broken")},
        {"execute", 'e', G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, add_step, N_("Take a step"),
         N_("STEP")},
        {"script", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, add_script,
         N_("Take the steps in a file"), N_("FILE")},
        {"list-steps", 0, 0, G_OPTION_ARG_NONE, &list_steps, N_("Show how each step is written")},
        G_OPTION_ENTRY_NULL,
    };

    steps_being_parsed = steps;
    if (!rb_command_parse(&argc, &argv, _("[PROJECT]"), 0, 1, entries, &error))
        return rb_command_refuse(error);
    if (list_steps) {
        g_autofree char *list = rb_steps_describe();

        g_print("%s", list);
        return RB_EXIT_DONE;
    }

    g_autoptr(RbBench) bench =
        rb_machine_options_build(&options, argc > 1 ? argv[1] : NULL, &error);

    if (!bench)
        return rb_command_refuse(error);

    RbExit status = take_steps(bench, steps);

    (void)fflush(stdout);
    if (!rb_machine_options_finish(&options, bench) && status == RB_EXIT_DONE)
        status = RB_EXIT_BAD_INPUT;
    if (print_breaches(bench) && strict && status == RB_EXIT_DONE)
        return RB_EXIT_FAILED;
    return status;
}
