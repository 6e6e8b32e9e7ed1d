#include "machine/cpc/memory-map.h"

#include "machine/cpc/cpc.h"

static const uint8_t banks[CPC_RAM_CONFIGURATIONS][4] = {
    {0, 1, 2, 3}, {0, 1, 2, 7}, {4, 5, 6, 7}, {0, 3, 2, 7},
    {0, 4, 2, 3}, {0, 5, 2, 3}, {0, 6, 2, 3}, {0, 7, 2, 3},
};

uint8_t cpc_selected_socket(const Cpc *machine)
{
    const uint8_t number = machine->upper_rom;

    return number >= 1 && number <= CPC_SOCKETS && machine->sockets[number - 1].present ? number
                                                                                        : 0;
}

CpcRegion cpc_region_at(const Cpc *machine, uint16_t address)
{
    CpcRegion region = {.bank = banks[machine->ram_configuration][address / CPC_BANK_SIZE]};

    if (address < CPC_ROM_SIZE && !machine->gate_array.lower_rom_off) {
        region.read = CPC_MEMORY_LOWER_ROM;
    } else if (address >= CPC_UPPER_ROM_START && !machine->gate_array.upper_rom_off) {
        region.socket = cpc_selected_socket(machine);
        region.read = region.socket ? CPC_MEMORY_SOCKET : CPC_MEMORY_BASIC;
    }
    return region;
}

const uint8_t *cpc_region_bytes(const Cpc *machine, CpcRegion region)
{
    switch (region.read) {
    case CPC_MEMORY_LOWER_ROM:
        return machine->lower_rom;
    case CPC_MEMORY_BASIC:
        return machine->basic_rom;
    case CPC_MEMORY_SOCKET:
        return machine->sockets[region.socket - 1].bytes;
    default:
        return machine->ram[region.bank];
    }
}
