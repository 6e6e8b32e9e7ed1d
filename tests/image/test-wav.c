/* Cassette signals in the many forms of a WAV file. */
#include <math.h>
#include <string.h>

#include "image/apple2/wav.h"
#include "image/samples.h"
#include "machine/apple2/apple2.h"
#include "support/support.h"

enum {
    PULSES = 400,
    SETTLING = 20, /* Pulses in which an offset dies away. */
    SHORT = 255,
    LONG = 510,
    PCM = 1,
    FLOAT = 3,
    EXTENSIBLE = 0xFFFE,
};

typedef struct {
    unsigned encoding, rate, bits, channels;
    double volume, offset;
} Form;

static uint16_t pulse_length(size_t index)
{
    return index / 2 % 3 == 0 ? SHORT : LONG;
}

static void put(GString *file, size_t size, guint64 value)
{
    for (size_t i = 0; i < size; i++)
        g_string_append_c(file, (char)(value >> 8 * i));
}

static void put_sample(GString *file, const Form *form, double level)
{
    const union {
        float value;
        guint32 bits;
    } narrow = {(float)level};
    const union {
        double value;
        guint64 bits;
    } wide = {level};

    if (form->encoding == FLOAT)
        put(file, form->bits / 8, form->bits == 32 ? narrow.bits : wide.bits);
    else
        put(file, form->bits / 8,
            (guint64)(gint64)ldexp(level + (form->bits == 8), (int)form->bits - 1));
}

/* Half a sine wave for each pulse, with some hiss, in the last channel. The sizes are left open. */
static GBytes *record(const Form *form)
{
    GString *file = g_string_new("RIFF\xFF\xFF\xFF\xFFWAVELIST");
    double cycle = 0;

    put(file, 6, 1); /* A chunk of one byte, and its padding. */
    g_string_append(file, "fmt ");
    put(file, 4, 26);
    put(file, 2, form->encoding);
    put(file, 2, form->channels);
    put(file, 4, form->rate);
    put(file, 6, 0);
    put(file, 2, form->bits);
    put(file, 8, 0);
    put(file, 2, PCM);
    g_string_append(file, "data\xFF\xFF\xFF\xFF");
    for (size_t pulse = 0; pulse < PULSES;) {
        const double wave = sin(G_PI * cycle / pulse_length(pulse)) * (pulse % 2 ? -1 : 1);

        for (unsigned channel = 1; channel <= form->channels; channel++) {
            const double signal =
                (channel == form->channels ? wave : 0) + g_test_rand_double_range(-0.05, 0.05);

            put_sample(file, form, signal * form->volume + form->offset);
        }
        cycle += (double)APPLE2_CYCLES_PER_SECOND / form->rate;
        if (cycle >= pulse_length(pulse))
            cycle -= pulse_length(pulse++);
    }
    return keep(g_string_free_to_bytes(file));
}

/* The end of the signal is compared, since its start may gain or lose a change of level. */
static void assert_decodes(GBytes *file, size_t last)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) pulses = rb_wav_decode(file, &error);

    g_assert_no_error(error);

    const uint16_t *lengths = g_bytes_get_data(pulses, NULL);
    const size_t count = g_bytes_get_size(pulses) / sizeof *lengths;

    g_assert_cmpuint(count, >, PULSES - SETTLING);
    for (size_t back = 0; back < PULSES - 2 * SETTLING; back++)
        g_assert_cmpint(abs(lengths[count - 1 - back] - pulse_length(last - back)), <, 60);
}

static void test_forms(void)
{
    static const Form forms[] = {
        {PCM, 8000, 8, 1, 0.8},         {PCM, 11025, 8, 2, 0.3, 0.4},    {PCM, 22050, 16, 1, -0.01},
        {PCM, 44100, 16, 2, 0.2, -0.3}, {EXTENSIBLE, 96000, 24, 6, 0.5}, {PCM, 48000, 32, 1, 0.9},
        {FLOAT, 48000, 32, 2, 0.5},     {FLOAT, 192000, 64, 1, 3},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        assert_decodes(record(&forms[i]), PULSES - 2);
}

static void test_round_trip(void)
{
    uint16_t lengths[PULSES];

    for (size_t i = 0; i < PULSES; i++)
        lengths[i] = pulse_length(i);
    assert_decodes(keep(rb_wav_encode(keep(g_bytes_new(lengths, sizeof lengths)))), PULSES - 1);
}

static void assert_rejected(GBytes *file, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(rb_wav_decode(file, &error));
    assert_contains(error->message, cause);
}

static void test_refusals(void)
{
    GBytes *good = record(&(Form){PCM, 8000, 8, 1, 0.8});

    assert_rejected(sample_text("10 PRINT"), "not a WAV file");
    assert_rejected(record(&(Form){PCM, 8000, 16, 1, 0}), "silent");
    assert_rejected(record(&(Form){PCM, 4000, 16, 1, 1}), "samples a second");
    assert_rejected(record(&(Form){2, 8000, 16, 1, 1}), "compressed");
    assert_rejected(record(&(Form){PCM, 8000, 16, 0, 1}), "damaged");
    for (size_t size = 12; size < 64; size++)
        assert_rejected(keep(g_bytes_new(g_bytes_get_data(good, NULL), size)), "damaged");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/wav/forms", test_forms);
    g_test_add_func("/wav/round-trip", test_round_trip);
    g_test_add_func("/wav/refusals", test_refusals);
    return g_test_run();
}
