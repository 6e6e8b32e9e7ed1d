/* Runs a BASIC program on the bench, history and rule watch included, and prints figures for
 * beside-mame.py:  throughput BOARD headless|pixels|hour|back PROGRAM [SYSTEM_ROM] */
#include <stdio.h>
#include <sys/resource.h>

#include "bench/computer.h"
#include "bench/controls.h"
#include "bench/screen.h"
#include "bench/time-travel.h"
#include "bench/typing.h"

enum {
    SECONDS = 600
};

static double seconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

static void run_seconds(RbBench *bench, unsigned seconds)
{
    rb_bench_run(bench, rb_bench_seconds_to_cycles(bench, seconds));
}

static void measure_headless(RbBench *bench)
{
    const gint64 start = g_get_monotonic_time();

    run_seconds(bench, SECONDS);
    printf("%f\n", SECONDS / seconds_since(start));
}

/* Every frame is drawn and turned into RGBA, whether or not it changed. */
static void measure_pixels(RbBench *bench)
{
    const RbComputer *computer = rb_computer_get(rb_bench_get_board(bench));
    const RbComputerScreen *screen = computer->screen;
    g_autofree RbPixel *pixels = g_new(RbPixel, (size_t)screen->size.dots * screen->size.lines);
    const uint64_t end = rb_bench_get_cycles(bench) + rb_bench_seconds_to_cycles(bench, SECONDS);
    const gint64 start = g_get_monotonic_time();

    rb_bench_set_drawing(bench, TRUE);
    while (rb_bench_get_cycles(bench) < end) {
        rb_bench_run(bench, computer->clock.cycles_per_frame);
        screen->paint(rb_bench_get_frame(bench), &screen->usual_monitor, pixels);
    }
    printf("%f\n", SECONDS / seconds_since(start));
}

/* Peak kilobytes after ten minutes and after an hour, then the history's bytes. */
static void measure_hour(RbBench *bench)
{
    struct rusage early, late;

    run_seconds(bench, 600);
    getrusage(RUSAGE_SELF, &early);
    run_seconds(bench, 3000);
    getrusage(RUSAGE_SELF, &late);
    printf("%ld %ld %zu\n", early.ru_maxrss, late.ru_maxrss, rb_bench_get_history_memory(bench));
}

/* The slowest of single steps back from all over the history, in seconds. */
static void measure_back(RbBench *bench)
{
    double slowest = 0;

    run_seconds(bench, 130);
    for (uint64_t cycle = rb_bench_get_history_start(bench);
         cycle < rb_bench_get_history_end(bench);
         cycle += rb_bench_seconds_to_cycles(bench, 11) / 10) {
        rb_bench_seek(bench, cycle);

        const gint64 start = g_get_monotonic_time();

        rb_bench_step_back(bench, 1);
        slowest = MAX(slowest, seconds_since(start));
    }
    printf("%f\n", slowest);
}

int main(int argc, char **argv)
{
    g_assert_cmpint(argc, >=, 4);

    const RbBoard *board = rb_board_find(argv[1]);
    g_autoptr(RbBench) bench = rb_bench_new(board);
    g_autoptr(GByteArray) keys = g_byte_array_new();

    if (argc > 4) {
        g_autoptr(RbSystemRom) rom = rb_system_rom_read(board, argv[4], NULL);

        g_assert_nonnull(rom);
        rb_bench_set_system_rom(bench, rom->bytes);
    }
    rb_bench_run_until_waiting(bench, rb_bench_seconds_to_cycles(bench, 10));
    rb_keys_append_text(keys, board, argv[3]);
    rb_keys_append_text(keys, board, "\nRUN\n");
    rb_bench_queue_keys(bench, keys->data, keys->len);
    run_seconds(bench, 10);
    /* A program with a mistake in it would be back at the prompt. */
    g_assert_cmpuint(rb_bench_count_queued_keys(bench), ==, 0);
    g_assert_false(rb_bench_is_waiting(bench));

    if (g_str_equal(argv[2], "headless"))
        measure_headless(bench);
    else if (g_str_equal(argv[2], "pixels"))
        measure_pixels(bench);
    else if (g_str_equal(argv[2], "hour"))
        measure_hour(bench);
    else
        measure_back(bench);
    return 0;
}
