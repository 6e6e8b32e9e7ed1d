#include "machine/m6502-bus.h"

static bool before_instruction(void *context)
{
    MachineBus *bus = context;

    machine_bus_stop_unless(bus,
                            machine_probe_instruction(bus->probe, bus->processor->registers.pc));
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
    bus->probe = machine_probe_or_none(probe);
    bus->stopped = false;
    bus->cpu.context = bus;
    bus->cpu.before_instruction = before_instruction;
    bus->cpu.crossed_fence = machine_bus_enter_rom;
    bus->cpu.before_vector = bus->probe->interrupted ? before_vector : NULL;
    bus->cpu.deadline = 0;
}
