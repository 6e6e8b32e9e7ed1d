#include "machine/cbm8296/cbm8296.h"

#include <string.h>

#include "machine/cbm8296/bus.h"
#include "machine/cbm8296/io.h"

void cbm8296_power_on(Cbm8296 *machine)
{
    memset(machine->ram, 0, sizeof machine->ram);
    memset(machine->blocks, 0, sizeof machine->blocks);
    memset(machine->vectors_written, 0, sizeof machine->vectors_written);
    machine->cpu.registers = (M6502Registers){0};
    cbm8296_via_power_on(&machine->via, machine->cpu.cycles);
    cbm8296_crtc_power_on(&machine->crtc, machine->cpu.cycles);
    cbm8296_reset(machine);
}

/* Brings everything up to the present cycle, between two instructions. */
static void settle(Cbm8296Bus *bus)
{
    Cbm8296 *machine = bus->machine;
    const uint64_t cycle = machine->cpu.cycles;

    cbm8296_io_catch_up(bus);
    if (bus->frame_began)
        cbm8296_keyboard_begin_frame(&machine->keyboard, cycle);
    /* An interrupt handler's look at the buffer says nothing of the program that it interrupted. */
    if (bus->polled && !(machine->cpu.registers.p & M6502_FLAG_I)) {
        cbm8296_keyboard_poll(&machine->keyboard, machine->ram[CBM8296_KEY_COUNT], cycle);
        if (bus->base.probe->stop_when_waiting)
            machine_bus_stop_unless(&bus->base, !cbm8296_awaits_key(machine));
    }
    bus->frame_began = bus->polled = false;
}

void cbm8296_reset(Cbm8296 *machine)
{
    Cbm8296Bus bus;

    machine->control = 0;
    machine->speaker_low = false;
    memset(&machine->keyboard, 0, sizeof machine->keyboard);
    memset(&machine->keyboard_pia, 0, sizeof machine->keyboard_pia);
    memset(&machine->ieee_pia, 0, sizeof machine->ieee_pia);
    cbm8296_via_reset(&machine->via, machine->cpu.cycles);
    cbm8296_bus_open(&bus, machine, NULL, NULL);
    machine->ram_on_low_at_reset = !bus.map.lines.ram_on;
    m6502_reset(&machine->cpu, &bus.base.cpu);
    settle(&bus);
}

/* The processor runs from one device's event to the next, so that it sees each interrupt after the
 * same instruction wherever the deadlines fall. */
void cbm8296_run(Cbm8296 *machine, const Cbm8296Host *host, const MachineProbe *probe,
                 uint64_t deadline)
{
    Cbm8296Bus bus;

    cbm8296_bus_open(&bus, machine, host, probe);
    while (machine->cpu.cycles < deadline && !bus.base.stopped) {
        const uint64_t event = cbm8296_io_next_event(machine);

        bus.base.cpu.deadline = event < deadline ? event : deadline;
        m6502_run(&machine->cpu, &bus.base.cpu);
        settle(&bus);
    }
}

void cbm8296_poke(Cbm8296 *machine, const Cbm8296Host *host, uint16_t address, const uint8_t *bytes,
                  size_t count)
{
    Cbm8296Bus bus;

    cbm8296_bus_open(&bus, machine, host, NULL);
    for (size_t i = 0; i < count; i++)
        bus.base.cpu.write_slowly(&bus, (uint16_t)(address + i), bytes[i]);
    settle(&bus);
}

bool cbm8296_can_type(const Cbm8296 *machine)
{
    return !cbm8296_keyboard_is_typing(&machine->keyboard) && machine->ram[CBM8296_KEY_COUNT] == 0;
}

bool cbm8296_awaits_key(const Cbm8296 *machine)
{
    return cbm8296_can_type(machine) &&
           cbm8296_keyboard_is_polled(&machine->keyboard, machine->cpu.cycles);
}

bool cbm8296_is_valid(const Cbm8296 *machine)
{
    const uint64_t cycle = machine->cpu.cycles;

    return cycle <= INT64_MAX && cbm8296_keyboard_is_valid(&machine->keyboard) &&
           cbm8296_via_is_valid(&machine->via, cycle) &&
           cbm8296_crtc_is_valid(&machine->crtc, cycle);
}
