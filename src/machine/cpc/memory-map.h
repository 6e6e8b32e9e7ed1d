/* What the processor sees where. The bus, the picture of the map and the rule watch all ask here.
 *
 * RAM is eight banks of 16K, of which the configuration chooses four. It takes every write, and the
 * screen is always in banks 0 to 3.
 *
 *   Configuration   0   1   2   3   4   5   6   7
 *           &C000   3   7   7   7   3   3   3   3     Read: the upper ROM, while that is on
 *           &8000   2   2   6   2   2   2   2   2
 *           &4000   1   1   5   3   4   5   6   7
 *           &0000   0   0   4   0   0   0   0   0     Read: the lower ROM, while that is on
 *
 * The upper ROM is the chip in the socket whose number was last written to &DFxx. For an empty
 * socket, or a number that has none, it is BASIC. */
#pragma once

#include <stdint.h>

typedef struct Cpc Cpc;

enum {
    CPC_BANK_SIZE = 0x4000,
    CPC_BANKS = 8,
    CPC_RAM_CONFIGURATIONS = 8,
};

typedef enum {
    CPC_MEMORY_RAM,
    CPC_MEMORY_LOWER_ROM,
    CPC_MEMORY_BASIC,
    CPC_MEMORY_SOCKET,
} CpcMemory;

/* One of the four quarters of the address space. */
typedef struct {
    CpcMemory read;
    uint8_t socket; /* From 1, if one is read, and otherwise 0. */
    uint8_t bank;   /* That is written, and read if no ROM is. */
} CpcRegion;

CpcRegion cpc_region_at(const Cpc *machine, uint16_t address);
/* The 16K that are read there. */
const uint8_t *cpc_region_bytes(const Cpc *machine, CpcRegion region);
/* The socket that is selected and has a chip, even while the upper ROM is off; or 0. */
uint8_t cpc_selected_socket(const Cpc *machine);
