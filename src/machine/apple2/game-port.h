/* The game connector.
 *
 *   $C058-$C05F  annunciators 0 to 3, off and on
 *   $C061-$C063  buttons 0 to 2, in bit 7
 *   $C064-$C067  paddles 0 to 3: bit 7 stays set for a time that follows the paddle's position
 *   $C070        starts those times
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    APPLE2_BUTTONS = 3,
    APPLE2_PADDLES = 4,
    APPLE2_PADDLE_MIDDLE = 127,
};

typedef struct {
    uint64_t timer_ends[APPLE2_PADDLES];
    uint8_t paddles[APPLE2_PADDLES];
    bool buttons[APPLE2_BUTTONS];
    uint8_t annunciators;
} Apple2GamePort;

/* `number` counts from $C058, and `input` from $C060. */
void apple2_game_port_announce(Apple2GamePort *port, unsigned number);
bool apple2_game_port_input(const Apple2GamePort *port, unsigned input, uint64_t cycle);
void apple2_game_port_trigger(Apple2GamePort *port, uint64_t cycle);
