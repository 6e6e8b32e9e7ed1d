#include "flat-z80.h"

#include "flat-machine.h"

static uint8_t note(FlatZ80 *machine, char direction, uint16_t address, uint8_t value)
{
    g_string_append_printf(machine->trace, "%u:", (unsigned)machine->cpu.cycles);
    flat_trace_append(machine->trace, direction, address, value);
    return value;
}

static uint8_t read_traced(void *context, uint16_t address)
{
    FlatZ80 *machine = context;

    return note(machine, 'r', address, machine->memory[address]);
}

static void write_traced(void *context, uint16_t address, uint8_t value)
{
    FlatZ80 *machine = context;

    machine->memory[address] = note(machine, 'w', address, value);
}

static uint8_t read_port(void *context, uint16_t port)
{
    FlatZ80 *machine = context;

    return note(machine, 'i', port, machine->data_bus);
}

static void write_port(void *context, uint16_t port, uint8_t value)
{
    note(context, 'o', port, value);
}

static uint8_t acknowledge(void *context)
{
    FlatZ80 *machine = context;

    machine->cpu.irq = false;
    return note(machine, 'a', machine->cpu.registers.pc, machine->data_bus);
}

static bool carry_on(void *context)
{
    return true;
}

FlatZ80 *flat_z80_new(gboolean traced)
{
    FlatZ80 *machine = g_new0(FlatZ80, 1);
    Z80Bus *bus = &machine->bus;

    machine->cpu.registers = (Z80Registers){.pc = 0x0100, .sp = 0x8000};
    machine->data_bus = 0xFF;
    machine->trace = g_string_new("");
    bus->context = machine;
    bus->read_slowly = read_traced;
    bus->write_slowly = write_traced;
    bus->read_port = read_port;
    bus->write_port = write_port;
    bus->acknowledge = acknowledge;
    bus->before_instruction = carry_on;
    for (int page = 0; page < Z80_PAGES && !traced; page++)
        bus->fetch[page] = bus->read[page] = bus->write[page] = &machine->memory[page << 8];
    return machine;
}

void flat_z80_free(FlatZ80 *machine)
{
    g_string_free(machine->trace, TRUE);
    g_free(machine);
}

void flat_z80_load(FlatZ80 *machine, const char *hex)
{
    uint16_t address = machine->cpu.registers.pc;

    for (char *end; *hex; hex = end)
        machine->memory[address++] = (uint8_t)g_ascii_strtoull(hex, &end, 16);
}

const char *flat_z80_step(FlatZ80 *machine)
{
    g_string_truncate(machine->trace, 0);
    machine->bus.deadline = machine->cpu.cycles + 1;
    z80_run(&machine->cpu, &machine->bus);
    return machine->trace->str;
}
