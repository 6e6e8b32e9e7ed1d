#include "bench/pacer.h"

#include <glib.h>

enum {
    LONGEST_DELAY = G_USEC_PER_SEC / 4,
};

void rb_pacer_start(RbPacer *pacer, const RbClock *clock, unsigned speed, int64_t now)
{
    *pacer = (RbPacer){clock, speed, (double)now};
}

uint64_t rb_pacer_get_slice(const RbPacer *pacer, uint64_t cycle)
{
    const uint64_t frame = pacer->clock->cycles_per_frame;
    const uint64_t since_picture = (cycle + frame - pacer->clock->picture_end) % frame;
    const uint64_t until_picture = frame - since_picture;

    if (pacer->speed == RB_SPEED_UNLIMITED)
        return until_picture;
    return MIN(until_picture, frame * pacer->speed / RB_SPEED_NORMAL);
}

void rb_pacer_count(RbPacer *pacer, uint64_t cycles, int64_t now)
{
    if (pacer->speed == RB_SPEED_UNLIMITED)
        return;
    pacer->due = MAX(pacer->due, (double)(now - LONGEST_DELAY));
    pacer->due += (double)cycles * G_USEC_PER_SEC / rb_pacer_get_rate(pacer);
}

int64_t rb_pacer_get_due(const RbPacer *pacer)
{
    return (int64_t)pacer->due;
}

double rb_pacer_get_rate(const RbPacer *pacer)
{
    return (double)pacer->clock->cycles_per_second * pacer->speed / RB_SPEED_NORMAL;
}
