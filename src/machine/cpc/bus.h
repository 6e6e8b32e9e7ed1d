/* The address decoder, for the machine and its devices. It lasts for one run and is rebuilt from
 * the memory map, which is why the machine itself needs no pointers. */
#pragma once

#include "machine/cpc/cpc.h"

enum {
    CPC_QUARTERS = 4
};

typedef struct {
    Z80Bus cpu;
    Cpc *machine;
    const CpcHost *host;       /* Never NULL. */
    const MachineProbe *probe; /* Never NULL. */
    bool stopped;              /* By the probe. */
    /* What the page tables stand for. */
    const uint8_t *read[CPC_QUARTERS];
    uint8_t *write[CPC_QUARTERS];
    uint16_t watched_routine;
} CpcBus;

/* `host` and `probe` may be NULL. */
void cpc_bus_open(CpcBus *bus, Cpc *machine, const CpcHost *host, const MachineProbe *probe);
/* Follows a change of the memory map, or of the routine that the key watch looks for. */
void cpc_bus_map(CpcBus *bus);
