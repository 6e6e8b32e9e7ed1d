/* What every 6502 machine's address decoder starts from: the processor's bus with a probe on it.
 *
 * A machine's own bus has a MachineBus as its first member, so that both share one context. */
#pragma once

#include "cpu/m6502.h"
#include "machine/probe.h"

typedef struct {
    M6502Bus cpu;
    const M6502 *processor;
    const MachineProbe *probe; /* Never NULL. */
    bool stopped;              /* By the probe. */
} MachineBus;

/* Leaves the pages, the fence and the two slow functions to the machine. `probe` may be NULL. */
void machine_bus_open(MachineBus *bus, const M6502 *processor, const MachineProbe *probe);

/* Tells the probe of a jump into the system ROM. */
void machine_bus_enter_rom(void *context, uint16_t from, uint16_t to);

static inline void machine_bus_stop_unless(MachineBus *bus, bool carry_on)
{
    if (!carry_on) {
        bus->stopped = true;
        bus->cpu.deadline = 0;
    }
}

/* NULL, like a trap, sends the page's accesses the slow way. */
static inline void machine_bus_map_page(MachineBus *bus, unsigned page, const uint8_t *read,
                                        uint8_t *write)
{
    const MachinePage trapped = machine_probe_trap_page(bus->probe, page, read, write);

    bus->cpu.fetch[page] = trapped.fetch;
    bus->cpu.read[page] = trapped.read;
    bus->cpu.write[page] = trapped.write;
}

/* A machine's slow functions begin with these. */
static inline void machine_bus_before_read(MachineBus *bus, uint16_t address)
{
    machine_bus_stop_unless(bus, machine_probe_read(bus->probe, address));
}

static inline void machine_bus_before_write(MachineBus *bus, uint16_t address, uint8_t value)
{
    machine_bus_stop_unless(bus, machine_probe_write(bus->probe, address, value));
}
