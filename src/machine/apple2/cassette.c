#include "machine/apple2/cassette.h"

static bool is_recent(uint64_t then, uint64_t cycle)
{
    return then > 0 && cycle - then <= APPLE2_CASSETTE_PATIENCE;
}

uint16_t apple2_cassette_toggle(Apple2Cassette *cassette, uint64_t cycle)
{
    const uint64_t length = cycle - cassette->toggled_at;

    /* Apple's READ lets the start of a leader go by while it toggles the output for 3.5 s. */
    if (is_recent(cassette->player.listened_at, cycle))
        apple2_cassette_listen(cassette, cycle);
    cassette->toggled_at = cycle;
    cassette->recorded++;
    return length < APPLE2_LONGEST_PULSE ? (uint16_t)length : APPLE2_LONGEST_PULSE;
}

void apple2_cassette_listen(Apple2Cassette *cassette, uint64_t cycle)
{
    Apple2TapePlayer *player = &cassette->player;

    if (player->played >= player->supplied)
        return;
    if (cycle - player->listened_at <= APPLE2_CASSETTE_PATIENCE)
        player->elapsed += (uint32_t)(cycle - player->listened_at);
    player->listened_at = cycle;
    while (player->played < player->supplied &&
           player->elapsed >= player->coming[player->played % APPLE2_CASSETTE_WINDOW])
        player->elapsed -= player->coming[player->played++ % APPLE2_CASSETTE_WINDOW];
}

bool apple2_cassette_input(const Apple2Cassette *cassette)
{
    return cassette->player.played & 1;
}

bool apple2_cassette_is_playing(const Apple2Cassette *cassette, uint64_t cycle)
{
    return is_recent(cassette->player.listened_at, cycle);
}

bool apple2_cassette_is_recording(const Apple2Cassette *cassette, uint64_t cycle)
{
    return is_recent(cassette->toggled_at, cycle);
}

bool apple2_cassette_is_moving(const Apple2Cassette *cassette, uint64_t cycle)
{
    return apple2_cassette_is_playing(cassette, cycle) ||
           apple2_cassette_is_recording(cassette, cycle);
}
