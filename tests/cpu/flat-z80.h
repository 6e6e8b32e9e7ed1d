/* A Z80 with 64K of RAM, which can record its bus cycles. */
#pragma once

#include <glib.h>

#include "cpu/z80.h"

typedef struct {
    Z80 cpu;
    Z80Bus bus;
    uint8_t memory[0x10000];
    uint8_t data_bus; /* What every port, and an acknowledgement, gives. */
    /* "2:r0100=D3 6:r0101=12 10:o0012=00 ": the T-state, then read, write, in, out or acknowledge.
     */
    GString *trace;
} FlatZ80;

/* One that is `traced` takes the slow path for every access; the other never does. */
FlatZ80 *flat_z80_new(gboolean traced);
void flat_z80_free(FlatZ80 *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FlatZ80, flat_z80_free)

/* Puts bytes, written as "3E 12", at the program counter. */
void flat_z80_load(FlatZ80 *machine, const char *hex);
/* Runs one instruction, and returns its trace. */
const char *flat_z80_step(FlatZ80 *machine);
