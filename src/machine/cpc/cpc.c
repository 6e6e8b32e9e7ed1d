#include "machine/cpc/cpc.h"

#include <string.h>

#include "machine/cpc/bus.h"
#include "machine/cpc/io.h"
#include "machine/least.h"

void cpc_power_on(Cpc *machine)
{
    memset(machine->ram, 0, sizeof machine->ram);
    memset(&machine->cpu.registers, 0, sizeof machine->cpu.registers);
    cpc_beam_power_on(&machine->beam, machine->cpu.cycles);
    cpc_crtc_power_on(&machine->crtc);
    cpc_reset(machine);
}

void cpc_reset(Cpc *machine)
{
    memset(&machine->gate_array, 0, sizeof machine->gate_array);
    memset(&machine->keyboard, 0, sizeof machine->keyboard);
    memset(&machine->key_watch, 0, sizeof machine->key_watch);
    machine->ram_configuration = machine->upper_rom = 0;
    cpc_ppi_reset(&machine->ppi);
    cpc_psg_reset(&machine->psg, machine->cpu.cycles);
    z80_reset(&machine->cpu);
    machine->cpu.irq = false;
}

/* The processor runs from one HSYNC to the next, so that it sees each interrupt after the same
 * instruction wherever the deadlines fall, and the beam draws memory as it is in that line. */
void cpc_run(Cpc *machine, const CpcHost *host, const MachineProbe *probe, uint64_t deadline)
{
    CpcBus bus;

    cpc_bus_open(&bus, machine, host, probe);
    while (machine->cpu.cycles < deadline && !bus.stopped) {
        bus.cpu.deadline = least_64(cpc_video_next_event(machine), deadline);
        z80_run(&machine->cpu, &bus.cpu);
        cpc_io_catch_up(&bus);
    }
    cpc_psg_run(&machine->psg, &bus.host->speaker, machine->cpu.cycles);
}

uint8_t cpc_peek(const Cpc *machine, uint16_t address)
{
    return cpc_region_bytes(machine, cpc_region_at(machine, address))[address % CPC_BANK_SIZE];
}

uint8_t cpc_peek_ram(const Cpc *machine, uint16_t address)
{
    return machine->ram[cpc_region_at(machine, address).bank][address % CPC_BANK_SIZE];
}

void cpc_poke(Cpc *machine, uint16_t address, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++, address++)
        machine->ram[cpc_region_at(machine, address).bank][address % CPC_BANK_SIZE] = bytes[i];
}

uint8_t cpc_in(Cpc *machine, uint16_t port)
{
    CpcBus bus;

    cpc_bus_open(&bus, machine, NULL, NULL);
    return cpc_io_read(&bus, port);
}

void cpc_out(Cpc *machine, const CpcHost *host, uint16_t port, uint8_t value)
{
    CpcBus bus;

    cpc_bus_open(&bus, machine, host, NULL);
    cpc_io_write(&bus, port, value);
}

bool cpc_can_type(const Cpc *machine)
{
    return !cpc_keyboard_is_typing(&machine->keyboard) && machine->key_watch.buffered == 0;
}

bool cpc_awaits_key(const Cpc *machine)
{
    return cpc_can_type(machine) &&
           cpc_key_watch_sees_wait(&machine->key_watch, machine->cpu.cycles);
}

bool cpc_is_valid(const Cpc *machine)
{
    const uint64_t cycle = machine->cpu.cycles;

    return cycle <= INT64_MAX && machine->ram_configuration < CPC_RAM_CONFIGURATIONS &&
           machine->key_watch.routine < CPC_ROM_SIZE &&
           cpc_gate_array_is_valid(&machine->gate_array) && cpc_crtc_is_valid(&machine->crtc) &&
           cpc_beam_is_valid(&machine->beam, cycle) && cpc_psg_is_valid(&machine->psg, cycle) &&
           cpc_keyboard_is_valid(&machine->keyboard);
}
