#include "machine/apple2/apple2.h"

#include <string.h>

#include "machine/apple2/bus.h"

void apple2_power_on(Apple2 *machine)
{
    memset(machine->ram, 0, sizeof machine->ram);
    machine->cpu.registers = (M6502Registers){0};
    machine->keyboard = (Apple2Keyboard){0};
    machine->video.mode = APPLE2_MODE_TEXT;
    machine->game_port.annunciators = 0;
    apple2_slots_power_on(machine);
    apple2_reset(machine);
}

void apple2_reset(Apple2 *machine)
{
    Apple2Bus bus;

    machine->keyboard.polls = 0;
    apple2_slots_reset(machine);
    apple2_bus_open(&bus, machine, NULL, NULL);
    m6502_reset(&machine->cpu, &bus.base.cpu);
}

void apple2_run(Apple2 *machine, const Apple2Host *host, const MachineProbe *probe,
                uint64_t deadline)
{
    Apple2Bus bus;

    apple2_bus_open(&bus, machine, host, probe);
    bus.base.cpu.deadline = deadline;
    m6502_run(&machine->cpu, &bus.base.cpu);
    apple2_bus_catch_up_screen(&bus);
}

void apple2_poke(Apple2 *machine, const Apple2Host *host, uint16_t address, const uint8_t *bytes,
                 size_t count)
{
    Apple2Bus bus;

    apple2_bus_open(&bus, machine, host, NULL);
    for (size_t i = 0; i < count; i++)
        bus.base.cpu.write_slowly(&bus, (uint16_t)(address + i), bytes[i]);
}
