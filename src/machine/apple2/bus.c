#include "machine/apple2/bus.h"

/* The soft switches come in rows of sixteen addresses. */
typedef enum {
    ROW_KEYBOARD,
    ROW_KEYBOARD_STROBE,
    ROW_CASSETTE_OUT,
    ROW_SPEAKER,
    ROW_UTILITY_STROBE,
    ROW_MODES,
    ROW_GAME_INPUTS,
    ROW_PADDLE_TRIGGER,
} SwitchRow;

enum {
    FIRST_ANNUNCIATOR_SWITCH = 8,
    CASSETTE_INPUT = 0,
    FIRST_IO_PAGE = APPLE2_IO_START >> 8,
    FIRST_ROM_PAGE = APPLE2_ROM_START >> 8,
};

static const Apple2Host no_host;

static SwitchRow row_of(uint16_t address)
{
    return (SwitchRow)(address >> 4 & 7);
}

/* A write to a page on show goes the slow way, so that the beam can catch up first. */
static void map_ram(Apple2Bus *bus)
{
    Apple2 *machine = bus->machine;

    for (unsigned page = 0; page < FIRST_IO_PAGE; page++) {
        uint8_t *bytes = &machine->ram[page << 8];
        const bool shown = bus->host->screen.frame && apple2_video_shows(&machine->video, page);

        machine_bus_map_page(&bus->base, page, bytes, shown ? NULL : bytes);
    }
}

void apple2_bus_map_high_memory(Apple2Bus *bus)
{
    Apple2 *machine = bus->machine;
    Apple2LanguageCard *card = &machine->language_card;

    for (unsigned page = FIRST_ROM_PAGE; page < M6502_PAGES; page++) {
        uint8_t *ram = &card->ram[apple2_language_card_offset(card, (uint16_t)(page << 8))];
        const uint8_t *rom = &machine->rom[(page - FIRST_ROM_PAGE) << 8];

        machine_bus_map_page(&bus->base, page, card->reading ? ram : rom,
                             card->writing ? ram : NULL);
    }
    bus->base.cpu.fence = bus->base.probe->entered_rom && !card->reading ? APPLE2_ROM_START : 0;
}

void apple2_bus_catch_up_screen(Apple2Bus *bus)
{
    if (bus->host->screen.frame)
        apple2_raster_draw(bus->machine, bus->host, bus->drawn_until, bus->machine->cpu.cycles);
    bus->drawn_until = bus->machine->cpu.cycles;
}

static void touch_mode_switch(Apple2Bus *bus, unsigned number)
{
    Apple2 *machine = bus->machine;

    if (number >= FIRST_ANNUNCIATOR_SWITCH) {
        apple2_game_port_announce(&machine->game_port, number - FIRST_ANNUNCIATOR_SWITCH);
        return;
    }
    apple2_bus_catch_up_screen(bus);
    if (apple2_video_switch(&machine->video, number, machine->cpu.cycles) &&
        bus->host->screen.frame)
        map_ram(bus);
}

static void toggle_cassette(Apple2Bus *bus)
{
    Apple2Cassette *cassette = &bus->machine->cassette;
    const uint16_t pulse = apple2_cassette_toggle(cassette, bus->machine->cpu.cycles);

    if (bus->host->cassette.recorded)
        bus->host->cassette.recorded(bus->host->cassette.context, cassette->recorded - 1, pulse);
}

/* The motherboard's switches do not tell a read from a write. */
static void touch_switch(Apple2Bus *bus, uint16_t address)
{
    Apple2 *machine = bus->machine;
    const uint64_t cycle = machine->cpu.cycles;

    switch (row_of(address)) {
    case ROW_KEYBOARD:
        apple2_keyboard_poll(&machine->keyboard, cycle);
        if (bus->base.probe->stop_when_waiting)
            machine_bus_stop_unless(&bus->base,
                                    !apple2_keyboard_is_awaited(&machine->keyboard, cycle));
        break;
    case ROW_KEYBOARD_STROBE:
        apple2_keyboard_take(&machine->keyboard, cycle);
        break;
    case ROW_CASSETTE_OUT:
        toggle_cassette(bus);
        break;
    case ROW_SPEAKER:
        machine->speaker_clicks++;
        if (bus->host->speaker.clicked)
            bus->host->speaker.clicked(bus->host->speaker.context, cycle);
        break;
    case ROW_MODES:
        touch_mode_switch(bus, address & 0x0F);
        break;
    case ROW_PADDLE_TRIGGER:
        apple2_game_port_trigger(&machine->game_port, cycle);
        break;
    default:
        break;
    }
}

/* Where nothing drives the bus, it still holds the byte that the video scanner fetched. */
static uint8_t or_floating(const Apple2 *machine, int driven)
{
    if (driven != APPLE2_FLOATING)
        return (uint8_t)driven;
    return machine->ram[apple2_video_scanner_address(&machine->video, machine->cpu.cycles)];
}

static uint8_t peek_switch(const Apple2 *machine, uint16_t address)
{
    if (row_of(address) == ROW_KEYBOARD)
        return machine->keyboard.latch;

    const uint8_t floating = or_floating(machine, APPLE2_FLOATING);

    if (row_of(address) != ROW_GAME_INPUTS)
        return floating;

    const unsigned input = address & 7;
    const bool high = input == CASSETTE_INPUT
                          ? apple2_cassette_input(&machine->cassette)
                          : apple2_game_port_input(&machine->game_port, input, machine->cpu.cycles);

    return (floating & 0x7F) | (high ? 0x80 : 0);
}

uint8_t apple2_peek(const Apple2 *machine, uint16_t address)
{
    const Apple2LanguageCard *card = &machine->language_card;

    if (address < APPLE2_IO_START)
        return machine->ram[address];
    if (address < APPLE2_SLOT_IO_START)
        return peek_switch(machine, address);
    if (address < APPLE2_ROM_START)
        return or_floating(machine, apple2_slots_peek(machine, address));
    if (card->reading)
        return card->ram[apple2_language_card_offset(card, address)];
    return machine->rom[address - APPLE2_ROM_START];
}

static uint8_t read_slowly(void *context, uint16_t address)
{
    Apple2Bus *bus = context;

    machine_bus_before_read(&bus->base, address);
    if (address < APPLE2_IO_START || address >= APPLE2_ROM_START)
        return apple2_peek(bus->machine, address);
    if (address >= APPLE2_SLOT_IO_START)
        return or_floating(bus->machine, apple2_slots_read(bus, address));
    if (row_of(address) == ROW_GAME_INPUTS && (address & 7) == CASSETTE_INPUT)
        apple2_cassette_listen(&bus->machine->cassette, bus->machine->cpu.cycles);

    const uint8_t value = peek_switch(bus->machine, address);

    touch_switch(bus, address);
    return value;
}

static void write_slowly(void *context, uint16_t address, uint8_t value)
{
    Apple2Bus *bus = context;
    Apple2LanguageCard *card = &bus->machine->language_card;

    machine_bus_before_write(&bus->base, address, value);
    if (address < APPLE2_IO_START) {
        apple2_bus_catch_up_screen(bus);
        bus->machine->ram[address] = value;
    } else if (address < APPLE2_SLOT_IO_START) {
        touch_switch(bus, address);
    } else if (address < APPLE2_ROM_START) {
        apple2_slots_write(bus, address, value);
    } else if (card->writing) {
        card->ram[apple2_language_card_offset(card, address)] = value;
    }
}

void apple2_bus_open(Apple2Bus *bus, Apple2 *machine, const Apple2Host *host,
                     const MachineProbe *probe)
{
    machine_bus_open(&bus->base, &machine->cpu, probe);
    bus->machine = machine;
    bus->host = host ? host : &no_host;
    bus->drawn_until = machine->cpu.cycles;
    bus->base.cpu.read_slowly = read_slowly;
    bus->base.cpu.write_slowly = write_slowly;

    map_ram(bus);
    for (unsigned page = FIRST_IO_PAGE; page < FIRST_ROM_PAGE; page++)
        machine_bus_map_page(&bus->base, page, NULL, NULL);
    apple2_bus_map_high_memory(bus);
}
