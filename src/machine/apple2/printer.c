#include "machine/apple2/printer.h"

#include "machine/apple2/bus.h"

enum {
    IDENTIFICATION_SIZE = 16
};

static void write_io(Apple2Bus *bus, unsigned offset, uint8_t value)
{
    const uint64_t index = bus->machine->printer.printed++;

    if (bus->host->printer.printed)
        bus->host->printer.printed(bus->host->printer.context, index, value);
}

static uint8_t peek_rom(const Apple2 *machine, uint8_t offset)
{
    return machine->printer.rom[offset];
}

static void touch_rom(Apple2 *machine, uint8_t offset)
{
    if (offset >= IDENTIFICATION_SIZE)
        machine->printer.claimed = true;
}

static int peek_shared(const Apple2 *machine, uint16_t address)
{
    if (!machine->printer.claimed)
        return APPLE2_FLOATING;
    return machine->printer.rom[APPLE2_PRINTER_PAGE_SIZE + address - APPLE2_SHARED_START];
}

static void release_shared(Apple2 *machine)
{
    machine->printer.claimed = false;
}

const Apple2Card apple2_printer_card = {
    .reset = release_shared,
    .write_io = write_io,
    .peek_rom = peek_rom,
    .touch_rom = touch_rom,
    .peek_shared = peek_shared,
    .release_shared = release_shared,
};
