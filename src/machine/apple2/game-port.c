#include "machine/apple2/game-port.h"

enum {
    FIRST_BUTTON = 1,
    FIRST_PADDLE = 4,
    /* The Monitor counts once in 11 cycles. Ending in mid-count makes it read the exact position.
     */
    CYCLES_PER_COUNT = 11,
    SHORTEST_TIME = 5,
};

void apple2_game_port_announce(Apple2GamePort *port, unsigned number)
{
    const unsigned bit = 1u << (number / 2);

    port->annunciators =
        (uint8_t)(number & 1 ? port->annunciators | bit : port->annunciators & ~bit);
}

bool apple2_game_port_input(const Apple2GamePort *port, unsigned input, uint64_t cycle)
{
    if (input >= FIRST_PADDLE)
        return cycle < port->timer_ends[input - FIRST_PADDLE];
    return input >= FIRST_BUTTON && port->buttons[input - FIRST_BUTTON];
}

void apple2_game_port_trigger(Apple2GamePort *port, uint64_t cycle)
{
    /* The 558 ignores a trigger while its time is running. */
    for (int i = 0; i < APPLE2_PADDLES; i++) {
        if (cycle >= port->timer_ends[i])
            port->timer_ends[i] = cycle + SHORTEST_TIME + port->paddles[i] * CYCLES_PER_COUNT;
    }
}
