#include "machine/cpc/bus.h"

#include <string.h>

#include "machine/cpc/io.h"

enum {
    PAGES_PER_QUARTER = CPC_BANK_SIZE / Z80_PAGE_SIZE,
    FLOATING = 0xFF,
};

static const CpcHost no_host;

static void map_quarter(CpcBus *bus, unsigned quarter)
{
    const uint8_t *read = bus->read[quarter];
    uint8_t *write = bus->write[quarter];
    const uint8_t extra_trap = read == bus->machine->basic_rom ? 0 : MACHINE_TRAP_UNLESS_BASIC;

    for (size_t i = 0; i < PAGES_PER_QUARTER; i++) {
        const unsigned page = quarter * PAGES_PER_QUARTER + (unsigned)i;
        const MachinePage trapped = machine_probe_trap_page(
            bus->probe, page, read + i * Z80_PAGE_SIZE, write + i * Z80_PAGE_SIZE);

        bus->cpu.fetch[page] = bus->probe->traps[page] & extra_trap ? NULL : trapped.fetch;
        bus->cpu.read[page] = trapped.read;
        bus->cpu.write[page] = trapped.write;
    }
}

/* The firmware switches a ROM for nearly every call, so only what has changed is mapped again. */
void cpc_bus_map(CpcBus *bus)
{
    Cpc *machine = bus->machine;
    const bool lower_rom_on = !machine->gate_array.lower_rom_off;
    const uint16_t routine = lower_rom_on ? machine->key_watch.routine : 0;

    if (routine != bus->watched_routine)
        bus->read[0] = NULL;
    for (unsigned quarter = 0; quarter < CPC_QUARTERS; quarter++) {
        const CpcRegion region = cpc_region_at(machine, (uint16_t)(quarter * CPC_BANK_SIZE));
        const uint8_t *read = cpc_region_bytes(machine, region);
        uint8_t *write = machine->ram[region.bank];

        if (read != bus->read[quarter] || write != bus->write[quarter]) {
            bus->read[quarter] = read;
            bus->write[quarter] = write;
            map_quarter(bus, quarter);
        }
    }
    bus->watched_routine = routine;
    if (routine)
        bus->cpu.fetch[routine / Z80_PAGE_SIZE] = NULL;
    bus->cpu.fence_size = lower_rom_on && bus->probe->entered_rom ? CPC_ROM_SIZE : 0;
}

static void stop_unless(CpcBus *bus, bool carry_on)
{
    if (!carry_on) {
        bus->stopped = true;
        bus->cpu.deadline = 0;
    }
}

static bool before_instruction(void *context)
{
    CpcBus *bus = context;
    Cpc *machine = bus->machine;
    const uint16_t pc = machine->cpu.registers.pc;

    stop_unless(bus, machine_probe_instruction(bus->probe, pc));
    if (bus->stopped)
        return false;
    /* An interrupt handler's look at the keys says nothing of the program that it interrupted. */
    if (pc == bus->watched_routine && pc != 0 && machine->cpu.iff1) {
        cpc_key_watch_note_poll(&machine->key_watch, machine->cpu.cycles);
        stop_unless(bus, !(bus->probe->stop_when_waiting && cpc_awaits_key(machine)));
    }
    return true;
}

static uint8_t read_slowly(void *context, uint16_t address)
{
    CpcBus *bus = context;

    stop_unless(bus, machine_probe_read(bus->probe, address));
    return bus->read[address / CPC_BANK_SIZE][address % CPC_BANK_SIZE];
}

static void write_slowly(void *context, uint16_t address, uint8_t value)
{
    CpcBus *bus = context;

    stop_unless(bus, machine_probe_write(bus->probe, address, value));
    bus->write[address / CPC_BANK_SIZE][address % CPC_BANK_SIZE] = value;
}

static uint8_t read_port(void *context, uint16_t port)
{
    return cpc_io_read(context, port);
}

static void write_port(void *context, uint16_t port, uint8_t value)
{
    cpc_io_write(context, port, value);
}

static uint8_t acknowledge(void *context)
{
    CpcBus *bus = context;

    cpc_io_catch_up(bus);
    cpc_gate_array_acknowledge(&bus->machine->gate_array);
    bus->machine->cpu.irq = false;
    /* Interrupts come often, and at moments that do not depend on how the running is divided. */
    cpc_key_watch_find_routine(
        &bus->machine->key_watch,
        &bus->machine->ram[CPC_KM_READ_KEY / CPC_BANK_SIZE][CPC_KM_READ_KEY % CPC_BANK_SIZE]);
    cpc_bus_map(bus);
    return FLOATING;
}

static void crossed_fence(void *context, uint16_t from, uint16_t to)
{
    CpcBus *bus = context;

    stop_unless(bus, bus->probe->entered_rom(bus->probe->context, from, to));
}

static void interrupted(void *context, uint16_t from, uint16_t handler)
{
    CpcBus *bus = context;

    stop_unless(bus, bus->probe->interrupted(bus->probe->context, from, handler));
}

void cpc_bus_open(CpcBus *bus, Cpc *machine, const CpcHost *host, const MachineProbe *probe)
{
    memset(bus, 0, sizeof *bus);
    bus->machine = machine;
    bus->host = host ? host : &no_host;
    bus->probe = machine_probe_or_none(probe);
    bus->cpu.context = bus;
    bus->cpu.read_slowly = read_slowly;
    bus->cpu.write_slowly = write_slowly;
    bus->cpu.read_port = read_port;
    bus->cpu.write_port = write_port;
    bus->cpu.acknowledge = acknowledge;
    bus->cpu.before_instruction = before_instruction;
    bus->cpu.crossed_fence = crossed_fence;
    bus->cpu.interrupted = bus->probe->interrupted ? interrupted : NULL;
    bus->cpu.wait_mask = CPC_CYCLES_PER_CHARACTER - 1;
    cpc_bus_map(bus);
}
