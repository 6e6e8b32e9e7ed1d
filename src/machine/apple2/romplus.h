/* Mountain Computer's ROMPLUS+: six 2K sockets, of which one at a time appears at $C800, 255 bytes
 * of RAM over that chip's top page, two TTL inputs, and a control ROM at $Cn00.
 *
 *   Control word     7       6     5       4       3        2-0
 *   written        RAM on    .     .       .     active    socket
 *   read           RAM on    0   pin 4   pin 1     0       socket, or 0 while inactive
 *
 * docs/card.md says which of this is assumed. */
#pragma once

#include "machine/apple2/romplus-layout.h"
#include "machine/apple2/slots.h"

typedef struct {
    bool present;
    uint8_t bytes[ROMPLUS_CHIP_SIZE];
} RomplusChip;

typedef struct {
    bool active;
    bool ram_on;
    uint8_t socket;   /* As last written: 0 and 7 select nothing. */
    uint8_t pins_low; /* ROMPLUS_TTL_PIN_1 and ROMPLUS_TTL_PIN_4. An open pin is high. */
    uint8_t ram[ROMPLUS_RAM_SIZE];
    uint8_t control_rom[ROMPLUS_CONTROL_ROM_SIZE];
    RomplusChip chips[ROMPLUS_SOCKETS];
} Romplus;

extern const Apple2Card apple2_romplus_card;

/* The socket as the control word reads. */
int romplus_selected_socket(const Romplus *card);
/* Takes any socket number, and returns NULL where there is no chip. */
const uint8_t *romplus_chip(const Romplus *card, int socket);
bool romplus_ram_answers(const Romplus *card, uint16_t address);
