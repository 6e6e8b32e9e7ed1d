#include "bench/pacer.h"

#include <glib.h>

#include "machine/apple2/apple2.h"

enum {
    PICTURE_END = APPLE2_LINES * APPLE2_CYCLES_PER_LINE,
    LONGEST_DELAY = G_USEC_PER_SEC / 4,
};

void rb_pacer_start(RbPacer *pacer, unsigned speed, int64_t now)
{
    *pacer = (RbPacer){speed, (double)now};
}

uint64_t rb_pacer_get_slice(const RbPacer *pacer, uint64_t cycle)
{
    const uint64_t since_picture =
        (cycle + APPLE2_CYCLES_PER_FRAME - PICTURE_END) % APPLE2_CYCLES_PER_FRAME;
    const uint64_t until_picture = APPLE2_CYCLES_PER_FRAME - since_picture;

    if (pacer->speed == RB_SPEED_UNLIMITED)
        return until_picture;
    return MIN(until_picture, (uint64_t)APPLE2_CYCLES_PER_FRAME * pacer->speed / RB_SPEED_NORMAL);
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
    return (double)APPLE2_CYCLES_PER_SECOND * pacer->speed / RB_SPEED_NORMAL;
}
