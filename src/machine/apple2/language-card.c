#include "machine/apple2/language-card.h"

#include "machine/apple2/bus.h"

static void power_on(Apple2 *machine)
{
    machine->language_card = (Apple2LanguageCard){.writing = true};
}

static void set_switches(Apple2Bus *bus, unsigned offset, bool is_read)
{
    Apple2LanguageCard *card = &bus->machine->language_card;
    const bool odd = offset & 1;

    card->bank_1 = offset & 8;
    card->reading = odd == (bool)(offset & 2);
    card->writing = odd && (card->writing || (is_read && card->half_unlocked));
    card->half_unlocked = odd && is_read;
    apple2_bus_map_high_memory(bus);
}

static void touch_io(Apple2Bus *bus, unsigned offset)
{
    set_switches(bus, offset, true);
}

static void write_io(Apple2Bus *bus, unsigned offset, uint8_t value)
{
    set_switches(bus, offset, false);
}

const Apple2Card apple2_language_card = {
    .power_on = power_on,
    .touch_io = touch_io,
    .write_io = write_io,
};
