/* The cassette jacks: $C020 toggles the output, and bit 7 of $C060 is the input.
 *
 * A signal is a series of pulses, each the cycles from one change of level to the next. The tape
 * moves from when a program listens to it until the program leaves both jacks alone, so nobody has
 * to press Play at the right moment. A whole tape would not fit here; the owner keeps `coming`
 * filled. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    APPLE2_CASSETTE_WINDOW = 4096,
    APPLE2_SHORTEST_PULSE = 32,
    APPLE2_LONGEST_PULSE = UINT16_MAX, /* Longer silences are cut to this. */
    APPLE2_CASSETTE_PATIENCE = 20000,  /* Cycles without a look, after which the tape stops. */
};

typedef struct {
    uint32_t tape;    /* A number that tells one inserted tape from another; 0 for none. */
    uint32_t played;  /* Pulses */
    uint32_t elapsed; /* Cycles of the next one. */
    uint32_t supplied;
    uint64_t listened_at;
    uint16_t coming[APPLE2_CASSETTE_WINDOW]; /* Pulse n is at n modulo the size. */
} Apple2TapePlayer;

typedef struct {
    uint64_t recorded; /* Pulses */
    uint64_t toggled_at;
    Apple2TapePlayer player;
} Apple2Cassette;

/* Returns the length of the pulse that this ends. */
uint16_t apple2_cassette_toggle(Apple2Cassette *cassette, uint64_t cycle);
void apple2_cassette_listen(Apple2Cassette *cassette, uint64_t cycle);
bool apple2_cassette_input(const Apple2Cassette *cassette);
bool apple2_cassette_is_playing(const Apple2Cassette *cassette, uint64_t cycle);
bool apple2_cassette_is_recording(const Apple2Cassette *cassette, uint64_t cycle);
/* Either of those. */
bool apple2_cassette_is_moving(const Apple2Cassette *cassette, uint64_t cycle);
