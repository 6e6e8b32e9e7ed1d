#include "machine/bus.h"

static const MachineProbe no_probe;

static bool before_instruction(void *context)
{
    MachineBus *bus = context;
    const MachineProbe *probe = bus->probe;

    if (probe->traps[bus->processor->registers.pc >> 8] & MACHINE_TRAP_INSTRUCTION)
        machine_bus_stop_unless(bus, probe->before_instruction(probe->context));
    return !bus->stopped;
}

static void before_vector(void *context, uint16_t from, uint16_t vector)
{
    MachineBus *bus = context;

    machine_bus_stop_unless(bus, bus->probe->interrupted(bus->probe->context, from, vector));
}

void machine_bus_enter_rom(void *context, uint16_t from, uint16_t to)
{
    MachineBus *bus = context;

    machine_bus_stop_unless(bus, bus->probe->entered_rom(bus->probe->context, from, to));
}

void machine_bus_open(MachineBus *bus, const M6502 *processor, const MachineProbe *probe)
{
    bus->processor = processor;
    bus->probe = probe ? probe : &no_probe;
    bus->stopped = false;
    bus->cpu.context = bus;
    bus->cpu.before_instruction = before_instruction;
    bus->cpu.crossed_fence = machine_bus_enter_rom;
    bus->cpu.before_vector = bus->probe->interrupted ? before_vector : NULL;
    bus->cpu.deadline = 0;
}
