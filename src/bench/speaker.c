#include "bench/speaker.h"

#include <math.h>
#include <string.h>

enum {
    TAPS = 32,   /* The samples over which a step is spread. */
    PHASES = 64, /* The places between two samples for which that is worked out beforehand. */
    STEP_HEIGHT = 16000,
};

static const double cutoff = 16000.0 / RB_SAMPLE_RATE;
static const float decay = 0.995F; /* A sample; it passes what is above 40 Hz. */

struct RbSpeaker {
    float kernels[PHASES + 1][TAPS];
    float changes[RB_LONGEST_STRETCH + TAPS]; /* Of the level, from each sample to the next. */
    size_t changes_end;
    float level;
    int step; /* The next click's. */

    gboolean in_stretch;
    uint64_t first_cycle;
    double first_position; /* The fraction of a sample that the last stretch left over. */
    double samples_per_cycle;
};

/* A sinc in a Blackman window. `distance` is from its middle, in samples. */
static double impulse(double distance)
{
    const double angle = 2 * G_PI * cutoff * distance, turn = 2 * G_PI * distance / TAPS;

    return (angle == 0 ? 1 : sin(angle) / angle) * (0.42 + 0.5 * cos(turn) + 0.08 * cos(2 * turn));
}

RbSpeaker *rb_speaker_new(void)
{
    RbSpeaker *speaker = g_new0(RbSpeaker, 1);

    for (int phase = 0; phase <= PHASES; phase++) {
        const double middle = TAPS / 2.0 - 1 + (double)phase / PHASES;
        double sum = 0;

        for (int tap = 0; tap < TAPS; tap++)
            sum += impulse(tap - middle);
        for (int tap = 0; tap < TAPS; tap++)
            speaker->kernels[phase][tap] = (float)(impulse(tap - middle) / sum);
    }
    speaker->step = STEP_HEIGHT;
    return speaker;
}

void rb_speaker_free(RbSpeaker *speaker)
{
    g_free(speaker);
}

void rb_speaker_begin(RbSpeaker *speaker, uint64_t cycle, double cycles_per_second)
{
    speaker->in_stretch = TRUE;
    speaker->first_cycle = cycle;
    speaker->samples_per_cycle = RB_SAMPLE_RATE / cycles_per_second;
}

static double position_of(const RbSpeaker *speaker, uint64_t cycle)
{
    const double cycles = (double)(cycle - speaker->first_cycle);

    return MIN(speaker->first_position + cycles * speaker->samples_per_cycle, RB_LONGEST_STRETCH);
}

void rb_speaker_move(RbSpeaker *speaker, uint64_t cycle, int change)
{
    if (!speaker->in_stretch)
        return;

    const double position = position_of(speaker, cycle);
    const size_t sample = (size_t)position;
    const double phase = (position - (double)sample) * PHASES;
    const float *before = speaker->kernels[(int)phase], *after = speaker->kernels[(int)phase + 1];
    const float between = (float)(phase - floor(phase));

    for (size_t tap = 0; tap < TAPS; tap++) {
        speaker->changes[sample + tap] +=
            (float)change * (before[tap] + between * (after[tap] - before[tap]));
    }
    speaker->changes_end = sample + TAPS;
}

void rb_speaker_click(RbSpeaker *speaker, uint64_t cycle)
{
    if (!speaker->in_stretch)
        return;
    rb_speaker_move(speaker, cycle, speaker->step);
    speaker->step = -speaker->step;
}

size_t rb_speaker_end(RbSpeaker *speaker, uint64_t cycle, int16_t samples[RB_LONGEST_STRETCH])
{
    const double position = position_of(speaker, cycle);
    const size_t count = (size_t)position;
    const size_t used = MIN(count, speaker->changes_end), left = speaker->changes_end - used;

    speaker->in_stretch = FALSE;
    speaker->first_position = position - (double)count;
    if (speaker->changes_end == 0 && fabsf(speaker->level) < 1)
        return 0;

    for (size_t i = 0; i < count; i++) {
        speaker->level = speaker->level * decay + speaker->changes[i];
        samples[i] = (int16_t)CLAMP(speaker->level, INT16_MIN, INT16_MAX);
    }
    memmove(speaker->changes, speaker->changes + used, left * sizeof *speaker->changes);
    memset(speaker->changes + left, 0, used * sizeof *speaker->changes);
    speaker->changes_end = left;
    return count;
}
