/* The ports, and how the chips behind them are wired. Each has an address line to itself, so one
 * port can select several.
 *
 *   A15 low   &7Fxx         the RAM configuration (11.. .ccc), and with A14 high the gate array
 *   A14 low   &BCxx-&BFxx   CRT controller: select, write, nothing, read
 *   A13 low   &DFxx         the number of the upper ROM
 *   A11 low   &F4xx-&F7xx   8255   A   the sound chip's data
 *                                  B   0 VSYNC, 1-3 the maker's name, 4 50 Hz, 6 printer busy
 *                                  C   0-3 keyboard row, 6-7 sound chip: rest, read, write, select
 *
 * Where nothing answers, a read gives &FF. There is no disk controller, but from a status of &FF
 * AMSDOS would read results until they had overwritten all memory. So &FB7E always has one result
 * ready, and that &FF makes AMSDOS say that the disc is missing. */
#pragma once

#include "machine/cpc/bus.h"

/* Runs the picture up to the present cycle, and sets the processor's interrupt line. */
void cpc_io_catch_up(CpcBus *bus);

uint8_t cpc_io_read(CpcBus *bus, uint16_t port);
void cpc_io_write(CpcBus *bus, uint16_t port, uint8_t value);
