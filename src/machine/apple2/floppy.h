/* The surface of a 5.25-inch disk: circles of bits, in which a 1 is a change of flux.
 *
 * The head can stand at any quarter of a track. Neighbouring quarters usually share one circle, and
 * a quarter with none is blank. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    APPLE2_QUARTERS_PER_TRACK = 4,
    APPLE2_QUARTER_TRACKS = 160,
    APPLE2_FLOPPY_CAPACITY = 336 << 10, /* Bytes: some 53 circles. */
    APPLE2_NOMINAL_TRACK_BITS = 51200,
    APPLE2_TICKS_PER_CYCLE = 8,
    APPLE2_NOMINAL_BIT_TICKS = 32,
    APPLE2_LEAST_BIT_TICKS = 16,
    APPLE2_MOST_BIT_TICKS = 64,
};

typedef struct {
    uint32_t start; /* In `bytes` */
    uint32_t bits;  /* 0 where the disk is blank. */
} Apple2Track;

typedef struct {
    Apple2Track quarters[APPLE2_QUARTER_TRACKS];
    uint32_t bytes_used;
    uint8_t bit_ticks; /* How long a bit takes to pass the head. */
    uint8_t bytes[APPLE2_FLOPPY_CAPACITY];
} Apple2Floppy;

/* Takes room for a circle of zeros. When there is none, the result has no bits. */
Apple2Track apple2_floppy_add_track(Apple2Floppy *floppy, uint32_t bits);
/* Puts a circle at a quarter, and at the two beside it where they are blank. */
void apple2_floppy_place_track(Apple2Floppy *floppy, unsigned quarter, Apple2Track track);

static inline uint32_t apple2_track_size(Apple2Track track)
{
    return track.bits / 8 + (track.bits % 8 != 0);
}

static inline bool apple2_floppy_get_bit(const Apple2Floppy *floppy, Apple2Track track, uint32_t at)
{
    return floppy->bytes[track.start + at / 8] & 0x80 >> at % 8;
}

static inline void apple2_floppy_set_bit(Apple2Floppy *floppy, Apple2Track track, uint32_t at,
                                         bool bit)
{
    uint8_t *byte = &floppy->bytes[track.start + at / 8];
    const unsigned mask = 0x80u >> at % 8;

    *byte = (uint8_t)(bit ? *byte | mask : *byte & ~mask);
}
