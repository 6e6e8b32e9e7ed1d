#include <math.h>

#include "bench/speaker.h"
#include "support/support.h"

enum {
    CLOCK = 1000000, /* A round one, so that a second holds whole periods. */
    STRETCH = 17030,
};

/* A second of a square wave, made in stretches of `stretch` cycles. */
static GArray *play(RbSpeaker *speaker, unsigned half_period, unsigned stretch)
{
    GArray *sound = g_array_new(FALSE, FALSE, sizeof(int16_t));
    int16_t samples[RB_LONGEST_STRETCH];
    uint64_t click = 0;

    for (uint64_t start = 0; start < CLOCK; start += stretch) {
        const uint64_t end = MIN(start + stretch, CLOCK);

        rb_speaker_begin(speaker, start, CLOCK);
        for (; click < end; click += half_period)
            rb_speaker_click(speaker, click);
        g_array_append_vals(sound, samples, rb_speaker_end(speaker, end, samples));
    }
    return sound;
}

/* The amplitude at one frequency, through a Hann window. */
static double measure(const GArray *sound, double hertz)
{
    double in_phase = 0, in_quadrature = 0;

    for (guint i = 0; i < sound->len; i++) {
        const double sample =
            g_array_index(sound, int16_t, i) * (1 - cos(2 * G_PI * i / sound->len));

        in_phase += sample * cos(2 * G_PI * hertz * i / RB_SAMPLE_RATE);
        in_quadrature += sample * sin(2 * G_PI * hertz * i / RB_SAMPLE_RATE);
    }
    return 2 * hypot(in_phase, in_quadrature) / sound->len;
}

static void test_square_wave(void)
{
    g_autoptr(RbSpeaker) speaker = rb_speaker_new();
    g_autoptr(GArray) sound = play(speaker, 500, STRETCH);
    const double fundamental = measure(sound, 1000);

    g_assert_cmpfloat_with_epsilon(sound->len, RB_SAMPLE_RATE, 1.5);
    g_assert_cmpfloat(fundamental, >, 8000);
    g_assert_cmpfloat_with_epsilon(measure(sound, 3000) / fundamental, 1.0 / 3, 0.01);
    g_assert_cmpfloat(measure(sound, 2000), <, 1);
}

/* Plain sampling would fold the 50 kHz fifth harmonic to 2 kHz, and the third to 18 kHz. */
static void test_no_false_tones(void)
{
    g_autoptr(RbSpeaker) speaker = rb_speaker_new();
    g_autoptr(GArray) sound = play(speaker, 50, STRETCH);
    const double fundamental = measure(sound, 10000);

    g_assert_cmpfloat(measure(sound, 2000), <, fundamental / 1000);
    g_assert_cmpfloat(measure(sound, 18000), <, fundamental / 1000);
}

/* A sawtooth of four steps has its own level, and the even harmonics that a square wave lacks. */
static void test_levels(void)
{
    g_autoptr(RbSpeaker) speaker = rb_speaker_new();
    g_autoptr(GArray) sound = g_array_new(FALSE, FALSE, sizeof(int16_t));
    int16_t samples[RB_LONGEST_STRETCH];

    for (uint64_t start = 0; start < CLOCK; start += 1000) {
        rb_speaker_begin(speaker, start, CLOCK);
        for (uint64_t step = 0; step < 4; step++)
            rb_speaker_move(speaker, start + 250 * step, step == 0 ? -3000 : 1000);
        g_array_append_vals(sound, samples, rb_speaker_end(speaker, start + 1000, samples));
    }
    g_assert_cmpfloat_with_epsilon(measure(sound, 1000), 4000 / G_PI, 10);
    g_assert_cmpfloat_with_epsilon(measure(sound, 2000), 2000 / G_PI, 10);
    g_assert_cmpfloat(measure(sound, 4000), <, 1);
}

static void test_stretches_leave_no_seam(void)
{
    g_autoptr(RbSpeaker) one = rb_speaker_new();
    g_autoptr(RbSpeaker) other = rb_speaker_new();
    g_autoptr(GArray) coarse = play(one, 777, STRETCH);
    g_autoptr(GArray) fine = play(other, 777, 101);

    for (guint i = 0; i < RB_SAMPLE_RATE - 1; i++)
        g_assert_cmpint(ABS(g_array_index(coarse, int16_t, i) - g_array_index(fine, int16_t, i)),
                        <=, 1);
}

static void test_comes_to_rest(void)
{
    g_autoptr(RbSpeaker) speaker = rb_speaker_new();
    g_autoptr(GArray) click = play(speaker, CLOCK, STRETCH);

    g_assert_cmpuint(click->len, >, 0);
    g_assert_cmpuint(click->len, <, RB_SAMPLE_RATE / 10);
    g_assert_cmpint(g_array_index(click, int16_t, click->len - 1), ==, 0);
}

static void test_overlong_stretch_is_cut(void)
{
    g_autoptr(RbSpeaker) speaker = rb_speaker_new();
    g_autoptr(GArray) sound = play(speaker, 500, CLOCK);

    g_assert_cmpuint(sound->len, ==, RB_LONGEST_STRETCH);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/speaker/square-wave", test_square_wave);
    g_test_add_func("/speaker/no-false-tones", test_no_false_tones);
    g_test_add_func("/speaker/levels", test_levels);
    g_test_add_func("/speaker/stretches-leave-no-seam", test_stretches_leave_no_seam);
    g_test_add_func("/speaker/comes-to-rest", test_comes_to_rest);
    g_test_add_func("/speaker/overlong-stretch-is-cut", test_overlong_stretch_is_cut);
    return g_test_run();
}
