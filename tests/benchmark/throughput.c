/* Runs a BASIC program on the bench, history and rule watch included, and prints figures for
 * beside-mame.py:  throughput headless|pixels|hour|back PROGRAM [SYSTEM_ROM] */
#include <stdio.h>
#include <sys/resource.h>

#include "bench/controls.h"
#include "bench/romplus/apple2.h"
#include "bench/screen.h"
#include "bench/time-travel.h"
#include "bench/typing.h"
#include "image/file.h"
#include "machine/apple2/palette.h"

enum {
    SECONDS = 600
};

static double seconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

static void run_seconds(RbBench *bench, uint64_t seconds)
{
    rb_bench_run(bench, seconds * APPLE2_CYCLES_PER_SECOND);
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
    g_autofree Apple2Pixel *pixels =
        g_malloc_n(APPLE2_LINES, APPLE2_DOTS_PER_LINE * sizeof *pixels);
    const uint64_t end = rb_bench_get_cycles(bench) + (uint64_t)SECONDS * APPLE2_CYCLES_PER_SECOND;
    const gint64 start = g_get_monotonic_time();
    Apple2Palette palette;

    apple2_palette_init(&palette, true, (Apple2Pixel){0xFF, 0xFF, 0xFF, 0xFF});
    rb_bench_set_drawing(bench, TRUE);
    while (rb_bench_get_cycles(bench) < end) {
        rb_bench_run(bench, APPLE2_CYCLES_PER_FRAME);
        apple2_palette_paint(&palette, rb_bench_get_frame(bench), pixels);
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
         cycle < rb_bench_get_history_end(bench); cycle += APPLE2_CYCLES_PER_SECOND * 11 / 10) {
        rb_bench_seek(bench, cycle);

        const gint64 start = g_get_monotonic_time();

        rb_bench_step_back(bench, 1);
        slowest = MAX(slowest, seconds_since(start));
    }
    printf("%f\n", slowest);
}

int main(int argc, char **argv)
{
    g_autoptr(RbBench) bench = rb_bench_new(&rb_romplus_board);
    g_autoptr(GByteArray) keys = g_byte_array_new();

    g_assert_cmpint(argc, >=, 3);
    if (argc > 3) {
        g_autoptr(GBytes) rom = rb_file_read(argv[3], APPLE2_ROM_SIZE, NULL);

        g_assert_nonnull(rom);
        rb_bench_set_system_rom(bench, rom);
    }
    rb_bench_run_until_waiting(bench, APPLE2_CYCLES_PER_SECOND * 10);
    rb_keys_append_text(keys, &rb_romplus_board, argv[2]);
    rb_keys_append_text(keys, &rb_romplus_board, "\nRUN\n");
    rb_bench_queue_keys(bench, keys->data, keys->len);
    run_seconds(bench, 2);
    g_assert_true(rb_bench_get_apple2(bench)->video.mode & APPLE2_MODE_HIGH_RES);

    if (g_str_equal(argv[1], "headless"))
        measure_headless(bench);
    else if (g_str_equal(argv[1], "pixels"))
        measure_pixels(bench);
    else if (g_str_equal(argv[1], "hour"))
        measure_hour(bench);
    else
        measure_back(bench);
    return 0;
}
