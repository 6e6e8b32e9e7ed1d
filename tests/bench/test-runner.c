#include "bench/controls.h"
#include "bench/runner.h"
#include "bench/screen.h"
#include "bench/time-travel.h"
#include "bench/typing.h"
#include "board/romplus/board.h"
#include "project/example-card.h"
#include "steps.h"
#include "support/support.h"

#define iterate_until(condition)                                                                   \
    G_STMT_START                                                                                   \
    {                                                                                              \
        while (!(condition))                                                                       \
            g_main_context_iteration(NULL, TRUE);                                                  \
    }                                                                                              \
    G_STMT_END

typedef struct {
    RbProject *project;
    RbRunner *runner;
    RbBench *bench;
    const Apple2 *machine;
} Fixture;

/* The example card, paused at the prompt. */
static void set_up(Fixture *f, gconstpointer unused)
{
    RbCard card = rb_example_card_load(&rb_romplus_board);

    f->project = rb_project_new(&rb_romplus_board);
    rb_project_reset(f->project, &card, NULL);
    rb_card_clear(&card);
    f->runner = rb_runner_new(f->project);
    f->bench = rb_runner_get_bench(f->runner);
    f->machine = rb_bench_get_apple2(f->bench);
    rb_bench_run_until_waiting(f->bench, APPLE2_CYCLES_PER_SECOND);
}

static void tear_down(Fixture *f, gconstpointer unused)
{
    g_assert_finalize_object(f->runner);
    g_assert_finalize_object(f->project);
}

static void set_flag(gpointer flag)
{
    *(gboolean *)flag = TRUE;
}

static void test_runs_only_when_resumed(Fixture *f, gconstpointer unused)
{
    const uint64_t start = f->machine->cpu.cycles;
    const int64_t began = g_get_monotonic_time();

    g_assert_false(g_main_context_pending(NULL));
    rb_runner_set_paused(f->runner, FALSE);
    iterate_until(f->machine->cpu.cycles > start + APPLE2_CYCLES_PER_SECOND / 5);
    /* A busy host may be slower, but none is faster. */
    g_assert_cmpint(g_get_monotonic_time() - began, >, G_TIME_SPAN_SECOND / 6);
    rb_runner_set_paused(f->runner, TRUE);
    g_assert_false(g_main_context_pending(NULL));
}

static void test_unlimited_speed_starves_nothing(Fixture *f, gconstpointer unused)
{
    const uint64_t start = f->machine->cpu.cycles;
    gboolean idled = FALSE;

    rb_runner_set_speed(f->runner, RB_SPEED_UNLIMITED);
    rb_runner_set_paused(f->runner, FALSE);
    g_idle_add_once(set_flag, &idled);
    for (int i = 0; i < 3; i++)
        g_main_context_iteration(NULL, FALSE);
    g_assert_true(idled);
    g_assert_cmpuint(f->machine->cpu.cycles, >, start);
}

static void test_key_is_drawn_at_once(Fixture *f, gconstpointer unused)
{
    uint64_t serial;

    rb_bench_run(f->bench, APPLE2_CYCLES_PER_SECOND);
    rb_runner_set_paused(f->runner, FALSE);
    serial = rb_bench_get_frame_serial(f->bench);
    rb_runner_press_key(f->runner, 'Q');
    g_assert_true(rb_bench_screen_shows(f->bench, "]Q"));
    g_assert_cmpuint(rb_bench_get_frame_serial(f->bench), >, serial);
}

static void test_follows_the_project(Fixture *f, gconstpointer unused)
{
    rb_project_eject(f->project, 3);
    g_assert_null(romplus_chip(&f->machine->romplus, 3));
    rb_project_undo(f->project);
    g_assert_cmpmem(romplus_chip(&f->machine->romplus, 3), ROMPLUS_CHIP_SIZE,
                    rb_project_get_chip(f->project, 3)->bytes, ROMPLUS_CHIP_SIZE);
    rb_project_set_switch(f->project, RB_PIN_4, TRUE);
    g_assert_cmphex(f->machine->romplus.pins_low, ==, ROMPLUS_TTL_PIN_4);
    rb_project_set_slot(f->project, 2);
    g_assert_cmpint(rb_bench_get_slot(f->bench), ==, 2);
}

static void test_keeps_the_future_until_resumed(Fixture *f, gconstpointer unused)
{
    g_free(take_steps(f->bench, "back 10"));
    rb_project_eject(f->project, 3);
    rb_runner_press_key(f->runner, 'Q');
    g_assert_true(rb_bench_is_in_past(f->bench));
    g_assert_nonnull(romplus_chip(&f->machine->romplus, 3));

    rb_runner_set_paused(f->runner, FALSE);
    g_assert_false(rb_bench_is_in_past(f->bench));
    g_assert_null(romplus_chip(&f->machine->romplus, 3));
}

static void test_shows_even_a_short_call(Fixture *f, gconstpointer unused)
{
    rb_runner_start_entry(f->runner, 1, 1, NULL);
    iterate_until(rb_runner_get_active_socket(f->runner) == 1);
    iterate_until(rb_runner_get_active_socket(f->runner) == 0);
    g_assert_true(rb_bench_screen_shows(f->bench, "HELLO"));
}

static void test_reports_a_failed_launch(Fixture *f, gconstpointer unused)
{
    gboolean failed = FALSE;

    g_signal_connect_swapped(f->runner, "launch-failed", G_CALLBACK(set_flag), &failed);
    rb_runner_start_entry(f->runner, 1, 25, NULL);
    iterate_until(failed);
    g_assert_false(rb_runner_get_paused(f->runner));
}

static void test_pauses_at_a_stop(Fixture *f, gconstpointer unused)
{
    gboolean stopped = FALSE;

    g_signal_connect_swapped(f->runner, "stopped", G_CALLBACK(set_flag), &stopped);
    g_free(take_steps(f->bench, "poke 300 4C EE FD"));
    rb_bench_set_registers(f->bench,
                           (RbRegisterValues){{[RB_M6502_PC] = 0x300, [RB_M6502_S] = 0xFF}});
    rb_runner_set_paused(f->runner, FALSE);
    iterate_until(stopped);
    g_assert_true(rb_runner_get_paused(f->runner));
    rb_runner_press_reset(f->runner);
    g_assert_false(rb_runner_get_paused(f->runner));
}

static double count_samples(const int16_t *samples, size_t count, gpointer total)
{
    *(size_t *)total += count;
    return 1;
}

static void test_sound_keeps_pace(Fixture *f, gconstpointer unused)
{
    const uint64_t start = f->machine->cpu.cycles;
    size_t total = 0;

    g_free(take_steps(f->bench, "poke 300 2C 30 C0 CA D0 FD F0 F8"));
    rb_bench_set_registers(f->bench, (RbRegisterValues){{[RB_M6502_PC] = 0x300}});
    rb_runner_set_sound_output(f->runner, count_samples, &total);
    rb_runner_set_speed(f->runner, 400);
    rb_runner_set_paused(f->runner, FALSE);
    iterate_until(total > 4800);

    const double seconds = (double)(f->machine->cpu.cycles - start) / APPLE2_CYCLES_PER_SECOND / 4;

    g_assert_cmpfloat_with_epsilon(total, seconds * 48000, 2);
}

static void test_visible_text(Fixture *f, gconstpointer unused)
{
    static const struct {
        const char *steps, *text;
    } cases[] = {
        {"type HOME:VTAB 5:HTAB 3:PRINT 12\\r", "  12\n\n]"},
        {"type HOME:GR:PRINT 34\\r", "34\n\n]"},
        {"type HGR2\\r", ""},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_free(take_steps(f->bench, cases[i].steps));

        g_autofree char *text = rb_bench_get_visible_text(f->bench);

        g_assert_cmpstr(text, ==, cases[i].text);
    }
}

static void add(const char *path, void (*test)(Fixture *, gconstpointer))
{
    g_test_add(path, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    add("/runner/runs-only-when-resumed", test_runs_only_when_resumed);
    add("/runner/unlimited-speed-starves-nothing", test_unlimited_speed_starves_nothing);
    add("/runner/key-is-drawn-at-once", test_key_is_drawn_at_once);
    add("/runner/follows-the-project", test_follows_the_project);
    add("/runner/keeps-the-future-until-resumed", test_keeps_the_future_until_resumed);
    add("/runner/shows-even-a-short-call", test_shows_even_a_short_call);
    add("/runner/reports-a-failed-launch", test_reports_a_failed_launch);
    add("/runner/pauses-at-a-stop", test_pauses_at_a_stop);
    add("/runner/sound-keeps-pace", test_sound_keeps_pace);
    add("/runner/visible-text", test_visible_text);
    return g_test_run();
}
