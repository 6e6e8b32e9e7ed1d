#include "machine/apple2/slots.h"

#include "machine/apple2/bus.h"

enum {
    PRINTER_SLOT = 1,
    DISK_SLOT = 6,
};

static const Apple2Card no_card;

static const Apple2Card *const cards[APPLE2_CARD_KINDS] = {
    [APPLE2_CARD_NONE] = &no_card,
    [APPLE2_CARD_LANGUAGE] = &apple2_language_card,
    [APPLE2_CARD_ROMPLUS] = &apple2_romplus_card,
    [APPLE2_CARD_DISK_II] = &apple2_disk_ii_card,
    [APPLE2_CARD_PRINTER] = &apple2_printer_card,
};

static const Apple2Card *card_in(const Apple2 *machine, int slot)
{
    return cards[machine->slots[slot]];
}

/* For an address below the shared space. */
static const Apple2Card *card_at(const Apple2 *machine, uint16_t address)
{
    return card_in(machine, address >> (address < APPLE2_SLOT_ROM_START ? 4 : 8) & 7);
}

void apple2_slots_arrange(Apple2 *machine, int romplus_slot)
{
    for (int slot = 0; slot < APPLE2_SLOTS; slot++)
        machine->slots[slot] = APPLE2_CARD_NONE;
    machine->slots[0] = APPLE2_CARD_LANGUAGE;
    machine->slots[romplus_slot] = APPLE2_CARD_ROMPLUS;
    machine->slots[PRINTER_SLOT + (romplus_slot == PRINTER_SLOT)] = APPLE2_CARD_PRINTER;
    machine->slots[DISK_SLOT - (romplus_slot == DISK_SLOT)] = APPLE2_CARD_DISK_II;
}

int apple2_slots_find(const Apple2 *machine, Apple2CardKind kind)
{
    for (int slot = 0; slot < APPLE2_SLOTS; slot++) {
        if (machine->slots[slot] == kind)
            return slot;
    }
    return -1;
}

void apple2_slots_power_on(Apple2 *machine)
{
    for (int slot = 0; slot < APPLE2_SLOTS; slot++) {
        if (card_in(machine, slot)->power_on)
            card_in(machine, slot)->power_on(machine);
    }
}

void apple2_slots_reset(Apple2 *machine)
{
    for (int slot = 0; slot < APPLE2_SLOTS; slot++) {
        if (card_in(machine, slot)->reset)
            card_in(machine, slot)->reset(machine);
    }
}

static int answer_of(const Apple2 *machine, int slot, uint16_t address)
{
    const Apple2Card *card = card_in(machine, slot);

    return card->peek_shared ? card->peek_shared(machine, address) : APPLE2_FLOATING;
}

int apple2_slots_count_answers(const Apple2 *machine, uint16_t address)
{
    int answers = 0;

    for (int slot = 1; slot < APPLE2_SLOTS; slot++)
        answers += answer_of(machine, slot, address) != APPLE2_FLOATING;
    return answers;
}

int apple2_slots_peek(const Apple2 *machine, uint16_t address)
{
    if (address >= APPLE2_SHARED_START) {
        int value = APPLE2_FLOATING;

        /* When TTL outputs fight, the low one wins. APPLE2_FLOATING has every bit set. */
        for (int slot = 1; slot < APPLE2_SLOTS; slot++)
            value &= answer_of(machine, slot, address);
        return value;
    }

    const Apple2Card *card = card_at(machine, address);

    if (address < APPLE2_SLOT_ROM_START)
        return card->peek_io ? card->peek_io(machine, address & 0x0F) : APPLE2_FLOATING;
    return card->peek_rom ? card->peek_rom(machine, (uint8_t)address) : APPLE2_FLOATING;
}

/* What reads and writes of $C100-$CFFF have in common. */
static void touch_memory(Apple2 *machine, uint16_t address)
{
    if (address < APPLE2_SHARED_START && card_at(machine, address)->touch_rom)
        card_at(machine, address)->touch_rom(machine, (uint8_t)address);
    for (int slot = 1; address == APPLE2_SHARED_RELEASE && slot < APPLE2_SLOTS; slot++) {
        if (card_in(machine, slot)->release_shared)
            card_in(machine, slot)->release_shared(machine);
    }
}

int apple2_slots_read(Apple2Bus *bus, uint16_t address)
{
    if (address >= APPLE2_SLOT_ROM_START)
        touch_memory(bus->machine, address);
    else if (card_at(bus->machine, address)->touch_io)
        card_at(bus->machine, address)->touch_io(bus, address & 0x0F);
    return apple2_slots_peek(bus->machine, address);
}

void apple2_slots_write(Apple2Bus *bus, uint16_t address, uint8_t value)
{
    Apple2 *machine = bus->machine;

    if (address < APPLE2_SLOT_ROM_START) {
        if (card_at(machine, address)->write_io)
            card_at(machine, address)->write_io(bus, address & 0x0F, value);
        return;
    }
    touch_memory(machine, address);
    for (int slot = 1; address >= APPLE2_SHARED_START && slot < APPLE2_SLOTS; slot++) {
        if (card_in(machine, slot)->write_shared)
            card_in(machine, slot)->write_shared(machine, address, value);
    }
}
