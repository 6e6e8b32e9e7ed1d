/* The address decoder, for the machine and its devices. It lasts for one run and is rebuilt from
 * the soft switches, which is why the machine itself needs no pointers. */
#pragma once

#include "machine/apple2/apple2.h"
#include "machine/m6502-bus.h"

typedef struct Apple2Bus {
    MachineBus base;
    Apple2 *machine;
    const Apple2Host *host; /* Never NULL. */
    uint64_t drawn_until;
} Apple2Bus;

void apple2_bus_open(Apple2Bus *bus, Apple2 *machine, const Apple2Host *host,
                     const MachineProbe *probe);

/* Follows a change of the language card's switches. */
void apple2_bus_map_high_memory(Apple2Bus *bus);

/* Draws up to the present cycle. */
void apple2_bus_catch_up_screen(Apple2Bus *bus);
