#include "flat-machine.h"

void flat_trace_append(GString *trace, char direction, unsigned address, unsigned value)
{
    g_string_append_printf(trace, "%c%04X=%02X ", direction, address, value);
}

static uint8_t read_traced(void *context, uint16_t address)
{
    FlatMachine *machine = context;

    flat_trace_append(machine->trace, 'r', address, machine->memory[address]);
    return machine->memory[address];
}

static void write_traced(void *context, uint16_t address, uint8_t value)
{
    FlatMachine *machine = context;

    flat_trace_append(machine->trace, 'w', address, value);
    machine->memory[address] = value;
}

static bool carry_on(void *context)
{
    return true;
}

FlatMachine *flat_machine_new(gboolean traced)
{
    FlatMachine *machine = g_new0(FlatMachine, 1);
    M6502Bus *bus = &machine->bus;

    machine->trace = g_string_new("");
    bus->context = machine;
    bus->read_slowly = read_traced;
    bus->write_slowly = write_traced;
    bus->before_instruction = carry_on;
    for (int page = 0; page < M6502_PAGES && !traced; page++)
        bus->fetch[page] = bus->read[page] = bus->write[page] = &machine->memory[page << 8];
    return machine;
}

void flat_machine_free(FlatMachine *machine)
{
    g_string_free(machine->trace, TRUE);
    g_free(machine);
}

void flat_machine_step(FlatMachine *machine)
{
    g_string_truncate(machine->trace, 0);
    machine->bus.deadline = machine->cpu.cycles + 1;
    m6502_run(&machine->cpu, &machine->bus);
}
