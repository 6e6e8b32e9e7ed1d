/* The I/O page, and how its four chips are wired. Each has an address line to itself, so one
 * address can select several.
 *
 *   $E810 PIA   A0-3 keyboard row, A4-5 cassette keys, A6 EOI in, A7 diagnostic pin
 *               B keyboard columns    CA2 EOI out    CB1 retrace
 *   $E820 PIA   A IEEE data in    B data out    CA1 ATN in    CA2 NDAC out    CB2 DAV out
 *   $E840 VIA   A user port    B0 NDAC in, B1 NRFD out, B2 ATN out, B5 retrace, B6 NRFD in,
 *               B7 DAV in    CA2 character set    CB2 speaker
 *   $E880 CRT controller
 *
 * With no device on the IEEE bus, each of its inputs shows the machine's own output. */
#pragma once

#include "machine/cbm8296/bus.h"

/* Runs the chips up to the present cycle, and sets the processor's IRQ line. */
void cbm8296_io_catch_up(Cbm8296Bus *bus);
/* The next cycle at which that line can change by itself, or a frame begins. */
uint64_t cbm8296_io_next_event(const Cbm8296 *machine);

uint8_t cbm8296_io_peek(const Cbm8296 *machine, uint16_t address);
uint8_t cbm8296_io_read(Cbm8296Bus *bus, uint16_t address);
void cbm8296_io_write(Cbm8296Bus *bus, uint16_t address, uint8_t value);
