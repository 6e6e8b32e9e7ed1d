#include "machine/apple2/romplus.h"

#include <string.h>

#include "machine/apple2/bus.h"

int romplus_selected_socket(const Romplus *card)
{
    return card->active ? card->socket : 0;
}

const uint8_t *romplus_chip(const Romplus *card, int socket)
{
    if (socket < 1 || socket > ROMPLUS_SOCKETS || !card->chips[socket - 1].present)
        return NULL;
    return card->chips[socket - 1].bytes;
}

bool romplus_ram_answers(const Romplus *card, uint16_t address)
{
    return card->active && card->ram_on && address >= ROMPLUS_RAM_START &&
           address < ROMPLUS_RELEASE;
}

static void power_on(Apple2 *machine)
{
    memset(machine->romplus.ram, 0, sizeof machine->romplus.ram);
}

static void reset(Apple2 *machine)
{
    machine->romplus.active = false;
    machine->romplus.ram_on = true;
    machine->romplus.socket = 0;
}

static int peek_io(const Apple2 *machine, unsigned offset)
{
    const Romplus *card = &machine->romplus;
    const int pins = (ROMPLUS_TTL_PIN_1 | ROMPLUS_TTL_PIN_4) & ~card->pins_low;

    return (card->ram_on ? ROMPLUS_RAM_ON : 0) | pins | romplus_selected_socket(card);
}

static void write_io(Apple2Bus *bus, unsigned offset, uint8_t value)
{
    Romplus *card = &bus->machine->romplus;

    card->ram_on = value & ROMPLUS_RAM_ON;
    card->active = value & ROMPLUS_ACTIVE;
    card->socket = value & ROMPLUS_SOCKET_MASK;
}

static uint8_t peek_rom(const Apple2 *machine, uint8_t offset)
{
    return machine->romplus.control_rom[offset];
}

static int peek_shared(const Apple2 *machine, uint16_t address)
{
    const Romplus *card = &machine->romplus;
    const uint8_t *chip = romplus_chip(card, romplus_selected_socket(card));

    if (romplus_ram_answers(card, address))
        return card->ram[address - ROMPLUS_RAM_START];
    return chip ? chip[address - ROMPLUS_CHIP_START] : APPLE2_FLOATING;
}

static void write_shared(Apple2 *machine, uint16_t address, uint8_t value)
{
    if (romplus_ram_answers(&machine->romplus, address))
        machine->romplus.ram[address - ROMPLUS_RAM_START] = value;
}

static void release_shared(Apple2 *machine)
{
    machine->romplus.active = false;
}

const Apple2Card apple2_romplus_card = {
    .power_on = power_on,
    .reset = reset,
    .peek_io = peek_io,
    .write_io = write_io,
    .peek_rom = peek_rom,
    .peek_shared = peek_shared,
    .write_shared = write_shared,
    .release_shared = release_shared,
};
