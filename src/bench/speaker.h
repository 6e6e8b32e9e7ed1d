/* Turns the speaker's movements into samples.
 *
 * A click moves the cone to its other side, and a sound chip moves it by any distance. Each step is
 * band-limited, so high tones make no false low ones, and it dies away as in a real speaker, so a
 * machine at rest is exactly silent.
 * Sound is made in stretches, which join without a seam whatever cycles they begin at. */
#pragma once

#include <glib.h>
#include <stdint.h>

enum {
    RB_SAMPLE_RATE = 48000,
    RB_LONGEST_STRETCH = 4096, /* In samples. Any more is left out. */
};

typedef struct RbSpeaker RbSpeaker;

RbSpeaker *rb_speaker_new(void);
void rb_speaker_free(RbSpeaker *speaker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbSpeaker, rb_speaker_free)

void rb_speaker_begin(RbSpeaker *speaker, uint64_t cycle, double cycles_per_second);
/* These two do nothing outside a stretch. `change` is in the units of a sample. */
void rb_speaker_click(RbSpeaker *speaker, uint64_t cycle);
void rb_speaker_move(RbSpeaker *speaker, uint64_t cycle, int change);
/* Returns how many samples it wrote, or 0 if the speaker was at rest throughout. */
size_t rb_speaker_end(RbSpeaker *speaker, uint64_t cycle, int16_t samples[RB_LONGEST_STRETCH]);
