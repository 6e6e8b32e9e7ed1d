/* Drives a bench with the steps of the command line. */
#pragma once

#include "bench/launch.h"
#include "bench/m6502/processor.h"
#include "bench/romplus/apple2.h"
#include "bench/rules.h"
#include "bench/steps/steps.h"
#include "support/support.h"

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

static inline void assert_no_breach(RbBench *bench)
{
    const GPtrArray *breaches = rb_bench_get_breaches(bench);

    g_assert_cmpstr(breaches->len > 0 ? ((RbBreach *)breaches->pdata[0])->message : NULL, ==, NULL);
}

static inline void assert_step_fails(RbBench *bench, const char *line, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = g_string_new("");
    g_autoptr(RbStep) step = rb_step_parse(rb_bench_get_board(bench), line, &error);

    g_assert_false(step && rb_step_run(step, bench, &(RbStepOutput){text, text}, &error));
    assert_contains(error->message, cause);
}

static inline RbBench *settle(RbBench *bench)
{
    g_assert_cmpint(rb_bench_run_until_waiting(bench, rb_bench_seconds_to_cycles(bench, 10)), ==,
                    RB_STOP_WAITING);
    return bench;
}

/* Runs until the launch is over. */
static inline gboolean try_launch(RbBench *bench, int socket, int entry, const char *parameters,
                                  GError **error)
{
    const uint64_t latest = rb_bench_get_cycles(bench) + rb_bench_seconds_to_cycles(bench, 60);
    RbLaunch launch;

    rb_launch_begin(&launch, bench, socket, entry, parameters);
    while (launch.stage != RB_LAUNCH_IDLE) {
        g_assert_cmpuint(rb_bench_get_cycles(bench), <, latest);
        g_assert_cmpint(rb_bench_run(bench, rb_bench_seconds_to_cycles(bench, 1) / 60), ==,
                        RB_STOP_TIME);
        if (!rb_launch_continue(&launch, bench, error))
            return FALSE;
    }
    return TRUE;
}

static inline RbBench *bench_at_prompt(void)
{
    return settle(rb_bench_new(&rb_romplus_board));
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
