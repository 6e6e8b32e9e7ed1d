/* A 6502 with 64K of RAM, which can record its bus cycles. */
#pragma once

#include <glib.h>

#include "cpu/m6502.h"

typedef struct {
    M6502 cpu;
    M6502Bus bus;
    uint8_t memory[0x10000];
    GString *trace; /* "r0300=A9 w0010=00 " */
} FlatMachine;

/* One that is `traced` takes the slow path for every access; the other never does. */
FlatMachine *flat_machine_new(gboolean traced);
void flat_machine_free(FlatMachine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FlatMachine, flat_machine_free)

/* Runs one instruction, with an empty trace. */
void flat_machine_step(FlatMachine *machine);
void flat_trace_append(GString *trace, char direction, unsigned address, unsigned value);
