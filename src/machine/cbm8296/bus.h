/* The address decoder, for the machine and its devices. It lasts for one run and is rebuilt from
 * the memory map, which is why the machine itself needs no pointers. */
#pragma once

#include "machine/cbm8296/cbm8296.h"
#include "machine/m6502-bus.h"

typedef struct {
    MachineBus base;
    Cbm8296 *machine;
    const Cbm8296Host *host; /* Never NULL. */
    Cbm8296Map map;
    /* What happened during this instruction, and is dealt with after it. */
    bool frame_began;
    bool polled; /* The count of buffered keys was read. */
} Cbm8296Bus;

void cbm8296_bus_open(Cbm8296Bus *bus, Cbm8296 *machine, const Cbm8296Host *host,
                      const MachineProbe *probe);
