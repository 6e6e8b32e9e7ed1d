/* The 8255 parallel interface, in its mode 0, which is all that the CPC's wiring allows.
 *
 *   0 port A    1 port B    2 port C    3 control:  1..A C.Bc  inputs: A, B, and C's two halves
 *                                                   0... nnnv  bit n of port C becomes v */
#pragma once

#include <stdint.h>

typedef enum {
    CPC_PPI_A,
    CPC_PPI_B,
    CPC_PPI_C,
    CPC_PPI_CONTROL,
} CpcPpiRegister;

typedef struct {
    uint8_t outputs[CPC_PPI_CONTROL];
    uint8_t control;
} CpcPpi;

/* Every port becomes an input. */
void cpc_ppi_reset(CpcPpi *ppi);
void cpc_ppi_write(CpcPpi *ppi, CpcPpiRegister target, uint8_t value);
/* A port's pins, which are also what reading it gives. Those that are inputs show `outside`. */
uint8_t cpc_ppi_pins(const CpcPpi *ppi, CpcPpiRegister port, uint8_t outside);
