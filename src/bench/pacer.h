/* Keeps the machine's clock in step with the host's. It reads no clock itself: times are
 * microseconds, as from g_get_monotonic_time(). */
#pragma once

#include <stdint.h>

enum {
    RB_SPEED_UNLIMITED = 0,
    RB_SPEED_NORMAL = 100, /* Other speeds are percentages too. */
};

typedef struct {
    uint64_t cycles_per_second, cycles_per_frame;
    uint64_t picture_end; /* The cycle of a frame at which the beam finishes the picture. */
} RbClock;

typedef struct {
    const RbClock *clock;
    unsigned speed;
    double due; /* When the host's clock reaches what the machine has already run. */
} RbPacer;

void rb_pacer_start(RbPacer *pacer, const RbClock *clock, unsigned speed, int64_t now);

/* How many cycles to run next, from `cycle`. A slice ends where the beam finishes the picture, so
 * that the picture is fresh; at low speeds it may end sooner, to last no longer than a host frame.
 */
uint64_t rb_pacer_get_slice(const RbPacer *pacer, uint64_t cycle);

/* Notes cycles that have run. A short delay is made up for; the rest of a long one is not. */
void rb_pacer_count(RbPacer *pacer, uint64_t cycles, int64_t now);
/* When to run the next slice. */
int64_t rb_pacer_get_due(const RbPacer *pacer);

/* Cycles in a second of the host's time. Not for the unlimited speed. */
double rb_pacer_get_rate(const RbPacer *pacer);
