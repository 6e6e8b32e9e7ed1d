#include "bench/pacer.h"
#include "bench/romplus/computer.h"
#include "machine/apple2/apple2.h"
#include "support/support.h"

enum {
    START = 123456789,
    PICTURE_END = APPLE2_LINES * APPLE2_CYCLES_PER_LINE,
};

/* Runs every slice that is due, on a host that wakes at irregular times. Returns the cycles. */
static uint64_t run_until(RbPacer *pacer, int64_t now, int64_t end)
{
    uint64_t cycle = 0;

    for (; now <= end; now += g_test_rand_int_range(1, 5000)) {
        while (rb_pacer_get_due(pacer) <= now) {
            /* The last instruction ends a little after the slice. */
            const uint64_t ran = rb_pacer_get_slice(pacer, cycle) + g_test_rand_int_range(0, 7);

            rb_pacer_count(pacer, ran, now);
            cycle += ran;
        }
    }
    return cycle;
}

static void test_clock_does_not_drift(void)
{
    static const unsigned speeds[] = {10, RB_SPEED_NORMAL, 1000};

    for (size_t i = 0; i < G_N_ELEMENTS(speeds); i++) {
        RbPacer pacer;

        rb_pacer_start(&pacer, &rb_apple2_computer.clock, speeds[i], START);

        const double cycles = run_until(&pacer, START, START + 1000 * G_TIME_SPAN_SECOND);

        g_assert_cmpfloat_with_epsilon(cycles / 1000 * 100 / speeds[i], 1020484, 20);
    }
}

static void test_slices_end_with_the_picture(void)
{
    RbPacer pacer;

    rb_pacer_start(&pacer, &rb_apple2_computer.clock, RB_SPEED_NORMAL, START);
    g_assert_cmpuint(rb_pacer_get_slice(&pacer, 0), ==, PICTURE_END);
    g_assert_cmpuint(rb_pacer_get_slice(&pacer, PICTURE_END - 1), ==, 1);
    g_assert_cmpuint(rb_pacer_get_slice(&pacer, PICTURE_END), ==, APPLE2_CYCLES_PER_FRAME);
    rb_pacer_start(&pacer, &rb_apple2_computer.clock, 10, START);
    g_assert_cmpuint(rb_pacer_get_slice(&pacer, PICTURE_END), ==, APPLE2_CYCLES_PER_FRAME / 10);
}

static void test_only_short_delays_are_made_up(void)
{
    const int64_t soon = START + G_TIME_SPAN_SECOND / 10, late = START + G_TIME_SPAN_HOUR;
    RbPacer pacer;

    rb_pacer_start(&pacer, &rb_apple2_computer.clock, RB_SPEED_NORMAL, START);
    g_assert_cmpuint(run_until(&pacer, soon, soon), >=, APPLE2_CYCLES_PER_SECOND / 10);
    g_assert_cmpuint(run_until(&pacer, late, late), <, APPLE2_CYCLES_PER_SECOND / 2);
}

static void test_unlimited_is_always_due(void)
{
    RbPacer pacer;

    rb_pacer_start(&pacer, &rb_apple2_computer.clock, RB_SPEED_UNLIMITED, START);
    g_assert_cmpuint(rb_pacer_get_slice(&pacer, PICTURE_END), ==, APPLE2_CYCLES_PER_FRAME);
    rb_pacer_count(&pacer, APPLE2_CYCLES_PER_SECOND, START);
    g_assert_cmpint(rb_pacer_get_due(&pacer), <=, START);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/pacer/clock-does-not-drift", test_clock_does_not_drift);
    g_test_add_func("/pacer/slices-end-with-the-picture", test_slices_end_with_the_picture);
    g_test_add_func("/pacer/only-short-delays-are-made-up", test_only_short_delays_are_made_up);
    g_test_add_func("/pacer/unlimited-is-always-due", test_unlimited_is_always_due);
    return g_test_run();
}
