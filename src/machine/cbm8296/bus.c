#include "machine/cbm8296/bus.h"

#include "machine/cbm8296/io.h"

/* Noticing every turn of a tight waiting loop would only slow it. */
enum {
    POLL_SPACING = 64
};

static const Cbm8296Host no_host;

static bool is_system_rom(Cbm8296Memory memory)
{
    return memory == CBM8296_MEMORY_BASIC || memory == CBM8296_MEMORY_EDITOR ||
           memory == CBM8296_MEMORY_KERNAL;
}

/* These two return NULL where there is no plain memory. */
static const uint8_t *readable(const Cbm8296 *machine, const Cbm8296Region *region,
                               uint16_t address)
{
    switch (region->read) {
    case CBM8296_MEMORY_RAM:
    case CBM8296_MEMORY_SCREEN:
        return &machine->ram[address];
    case CBM8296_MEMORY_SOCKET:
        return &machine->sockets[region->number].bytes[address % CBM8296_CHIP_SIZE];
    case CBM8296_MEMORY_BLOCK:
        return &machine->blocks[region->number][address % CBM8296_BLOCK_SIZE];
    default:
        return is_system_rom(region->read) ? &machine->rom[address - CBM8296_ROM_START] : NULL;
    }
}

static uint8_t *writable(Cbm8296 *machine, const Cbm8296Region *region, uint16_t address)
{
    if (region->write == CBM8296_MEMORY_RAM || region->write == CBM8296_MEMORY_SCREEN)
        return &machine->ram[address];
    if (region->write == CBM8296_MEMORY_BLOCK)
        return &machine->blocks[region->number][address % CBM8296_BLOCK_SIZE];
    return NULL;
}

static void map_region(Cbm8296Bus *bus, const Cbm8296Region *region)
{
    const uint8_t *read = readable(bus->machine, region, region->first);
    uint8_t *write = writable(bus->machine, region, region->first);

    for (unsigned offset = 0; region->first + offset < region->last; offset += M6502_PAGE_SIZE)
        machine_bus_map_page(&bus->base, (region->first + offset) >> 8, read ? read + offset : NULL,
                             write ? write + offset : NULL);
}

/* Follows a change of the control register or of the lines. */
static void map_upper_half(Cbm8296Bus *bus)
{
    M6502Bus *cpu = &bus->base.cpu;

    bus->map = cbm8296_map(bus->machine);
    cpu->fence = 0;
    for (unsigned id = CBM8296_REGION_8000; id < CBM8296_REGIONS; id++) {
        const Cbm8296Region *region = &bus->map.regions[id];

        map_region(bus, region);
        if (bus->base.probe->entered_rom && cpu->fence == 0 && is_system_rom(region->read))
            cpu->fence = region->first;
    }
    cpu->write[CBM8296_CONTROL >> 8] = NULL; /* The register and the vectors */
}

/* Where nothing drives the bus it keeps its last byte, which is nearly always the high half of the
 * address. */
static uint8_t peek_region(const Cbm8296 *machine, const Cbm8296Region *region, uint16_t address)
{
    const uint8_t *byte = readable(machine, region, address);

    if (byte)
        return *byte;
    return region->read == CBM8296_MEMORY_IO ? cbm8296_io_peek(machine, address)
                                             : (uint8_t)(address >> 8);
}

uint8_t cbm8296_peek(const Cbm8296 *machine, uint16_t address)
{
    const Cbm8296Region region = cbm8296_region_at(machine, address);

    return peek_region(machine, &region, address);
}

static const Cbm8296Region *region_of(const Cbm8296Bus *bus, uint16_t address)
{
    return &bus->map.regions[cbm8296_region_id(address)];
}

/* Returns to cbm8296_run() after this instruction, to look at the devices again. */
static void yield(Cbm8296Bus *bus)
{
    bus->base.cpu.deadline = 0;
}

static uint8_t read_slowly(void *context, uint16_t address)
{
    Cbm8296Bus *bus = context;

    machine_bus_before_read(&bus->base, address);
    if (address == CBM8296_KEY_COUNT &&
        bus->machine->cpu.cycles - bus->machine->keyboard.polled_at >= POLL_SPACING) {
        bus->polled = true;
        yield(bus);
    }
    if (address < CBM8296_SCREEN_START)
        return bus->machine->ram[address];

    const Cbm8296Region *region = region_of(bus, address);

    if (region->read != CBM8296_MEMORY_IO)
        return peek_region(bus->machine, region, address);
    yield(bus);
    return cbm8296_io_read(bus, address);
}

static void write_io(Cbm8296Bus *bus, uint16_t address, uint8_t value)
{
    const uint8_t user_port = cbm8296_via_port_a(&bus->machine->via);

    cbm8296_io_write(bus, address, value);
    if (cbm8296_via_port_a(&bus->machine->via) != user_port)
        map_upper_half(bus);
    yield(bus);
}

static void write_slowly(void *context, uint16_t address, uint8_t value)
{
    Cbm8296Bus *bus = context;
    Cbm8296 *machine = bus->machine;
    const Cbm8296Region *region = region_of(bus, address);
    uint8_t *byte = writable(machine, region, address);

    machine_bus_before_write(&bus->base, address, value);
    if (byte)
        *byte = value;
    if (region->write == CBM8296_MEMORY_IO) {
        write_io(bus, address, value);
    } else if (address == CBM8296_CONTROL) {
        machine->control = value;
        map_upper_half(bus);
    } else if (address >= M6502_NMI_VECTOR && region->write == CBM8296_MEMORY_BLOCK) {
        machine->vectors_written[region->number & 1] |=
            (uint8_t)(1 << (address - M6502_NMI_VECTOR));
    }
}

static void crossed_fence(void *context, uint16_t from, uint16_t to)
{
    if (is_system_rom(region_of(context, to)->read))
        machine_bus_enter_rom(context, from, to);
}

void cbm8296_bus_open(Cbm8296Bus *bus, Cbm8296 *machine, const Cbm8296Host *host,
                      const MachineProbe *probe)
{
    machine_bus_open(&bus->base, &machine->cpu, probe);
    bus->machine = machine;
    bus->host = host ? host : &no_host;
    bus->frame_began = bus->polled = false;
    bus->base.cpu.read_slowly = read_slowly;
    bus->base.cpu.write_slowly = write_slowly;
    bus->base.cpu.crossed_fence = crossed_fence;

    map_upper_half(bus);
    map_region(bus, &bus->map.regions[CBM8296_REGION_0000]);
    bus->base.cpu.read[CBM8296_KEY_COUNT >> 8] = NULL; /* To notice a wait for a key. */
}
