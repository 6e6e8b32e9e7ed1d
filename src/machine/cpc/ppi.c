#include "machine/cpc/ppi.h"

#include <string.h>

enum {
    SETS_MODE = 0x80,
    A_IS_INPUT = 0x10,
    C_HIGH_IS_INPUT = 0x08,
    B_IS_INPUT = 0x02,
    C_LOW_IS_INPUT = 0x01,
};

void cpc_ppi_reset(CpcPpi *ppi)
{
    cpc_ppi_write(ppi, CPC_PPI_CONTROL,
                  SETS_MODE | A_IS_INPUT | B_IS_INPUT | C_HIGH_IS_INPUT | C_LOW_IS_INPUT);
}

void cpc_ppi_write(CpcPpi *ppi, CpcPpiRegister target, uint8_t value)
{
    if (target != CPC_PPI_CONTROL) {
        ppi->outputs[target] = value;
    } else if (value & SETS_MODE) {
        ppi->control = value;
        memset(ppi->outputs, 0, sizeof ppi->outputs);
    } else {
        const unsigned bit = 1U << (value >> 1 & 7);
        uint8_t *port = &ppi->outputs[CPC_PPI_C];

        *port = (uint8_t)(value & 1 ? *port | bit : *port & ~bit);
    }
}

static unsigned input_pins(const CpcPpi *ppi, CpcPpiRegister port)
{
    if (port == CPC_PPI_C)
        return (ppi->control & C_HIGH_IS_INPUT ? 0xF0 : 0) |
               (ppi->control & C_LOW_IS_INPUT ? 0x0F : 0);
    return ppi->control & (port == CPC_PPI_A ? A_IS_INPUT : B_IS_INPUT) ? 0xFF : 0;
}

uint8_t cpc_ppi_pins(const CpcPpi *ppi, CpcPpiRegister port, uint8_t outside)
{
    const unsigned inputs = input_pins(ppi, port);

    return (uint8_t)((outside & inputs) | (ppi->outputs[port] & ~inputs));
}
