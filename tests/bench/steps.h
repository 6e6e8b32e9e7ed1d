/* Drives a bench with the steps of the command line. */
#pragma once

#include "bench/m6502/processor.h"
#include "bench/romplus/apple2.h"
#include "bench/steps/steps.h"

/* Takes steps that are separated by line ends, all of which must succeed. Returns their results,
 * with their messages in between. */
static inline char *take_steps(RbBench *bench, const char *script)
{
    g_auto(GStrv) lines = g_strsplit(script, "\n", -1);
    GString *text = g_string_new("");

    for (char **line = lines; *line; line++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(RbStep) step = rb_step_parse(rb_bench_get_board(bench), *line, &error);

        g_assert_no_error(error);
        rb_step_run(step, bench, &(RbStepOutput){text, text}, &error);
        g_assert_no_error(error);
    }
    return g_string_free(text, FALSE);
}

static inline RbBench *bench_at_prompt(void)
{
    RbBench *bench = rb_bench_new(&rb_romplus_board);

    g_assert_cmpint(rb_bench_run_until_waiting(bench, 10000000), ==, RB_STOP_WAITING);
    return bench;
}

#define assert_steps_print(bench, script, part)                                                    \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *printed = take_steps(bench, script);                                      \
        assert_contains(printed, part);                                                            \
    }                                                                                              \
    G_STMT_END

/* The same with printf's formatting, for steps whose results do not matter. */
#define take_steps_with(bench, ...)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *formatted = g_strdup_printf(__VA_ARGS__);                                 \
        g_free(take_steps(bench, formatted));                                                      \
    }                                                                                              \
    G_STMT_END
