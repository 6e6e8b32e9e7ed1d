/* rombench-cli run: builds a machine from the options, and takes the steps. */
#include <glib/gi18n.h>
#include <stdio.h>

#include "bench/rules.h"
#include "bench/steps/steps.h"
#include "cli/command.h"
#include "cli/machine-options.h"

/* What -e or --script gave. It cannot be parsed until the board is known. */
typedef struct {
    gboolean is_script;
    char *text;
} Order;

/* GOption gives a main entry's callback no data, and -e and --script must keep their order. */
static GArray *orders_being_read;

static void clear_order(gpointer order)
{
    g_free(((Order *)order)->text);
}

static gboolean add_step(const char *option, const char *value, gpointer data, GError **error)
{
    g_array_append_vals(orders_being_read, &(Order){FALSE, g_strdup(value)}, 1);
    return TRUE;
}

static gboolean add_script(const char *option, const char *value, gpointer data, GError **error)
{
    g_array_append_vals(orders_being_read, &(Order){TRUE, g_strdup(value)}, 1);
    return TRUE;
}

static GPtrArray *parse_steps(const RbBoard *board, const GArray *orders, GError **error)
{
    g_autoptr(GPtrArray) steps = g_ptr_array_new_with_free_func((GDestroyNotify)rb_step_free);

    for (guint i = 0; i < orders->len; i++) {
        const Order *order = &g_array_index(orders, Order, i);
        RbStep *step = order->is_script ? NULL : rb_step_parse(board, order->text, error);

        if (step)
            g_ptr_array_add(steps, step);
        else if (!order->is_script || !rb_steps_read_script(board, order->text, steps, error))
            return NULL;
    }
    return g_steal_pointer(&steps);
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
    g_autoptr(GArray) orders = g_array_new(FALSE, FALSE, sizeof(Order));
    g_autoptr(GArray) entries = g_array_new(TRUE, FALSE, sizeof(GOptionEntry));
    g_autoptr(RbMachineOptions) options = rb_machine_options_new();
    g_autoptr(GError) error = NULL;
    gboolean strict = FALSE, list_steps = FALSE;
    const GOptionEntry own[] = {
        {"strict", 0, 0, G_OPTION_ARG_NONE, &strict,
         N_("Fail when one of the board’s rules is broken")},
        {"execute", 'e', G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, add_step, N_("Take a step"),
         N_("STEP")},
        {"script", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, add_script,
         N_("Take the steps in a file"), N_("FILE")},
        {"list-steps", 0, 0, G_OPTION_ARG_NONE, &list_steps, N_("Show how each step is written")},
    };

    rb_machine_options_add_entries(options, entries);
    g_array_append_vals(entries, own, G_N_ELEMENTS(own));
    g_array_set_clear_func(orders, clear_order);
    orders_being_read = orders;
    if (!rb_command_parse(&argc, &argv, _("[PROJECT]"), 0, 1,
                          &g_array_index(entries, GOptionEntry, 0), &error))
        return rb_command_refuse(error);

    g_autoptr(RbProject) project =
        rb_machine_options_open(options, argc > 1 ? argv[1] : NULL, &error);
    g_autoptr(GPtrArray) steps =
        project ? parse_steps(rb_project_get_board(project), orders, &error) : NULL;

    if (!steps)
        return rb_command_refuse(error);
    if (list_steps) {
        g_autofree char *list = rb_steps_describe(rb_project_get_board(project));

        g_print("%s", list);
        return RB_EXIT_DONE;
    }

    g_autoptr(RbBench) bench = rb_machine_options_build(options, project, &error);

    if (!bench)
        return rb_command_refuse(error);

    RbExit status = take_steps(bench, steps);

    (void)fflush(stdout);
    if (!rb_machine_options_finish(options, bench) && status == RB_EXIT_DONE)
        status = RB_EXIT_BAD_INPUT;
    if (print_breaches(bench) && strict && status == RB_EXIT_DONE)
        return RB_EXIT_FAILED;
    return status;
}
