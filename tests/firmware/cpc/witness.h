/* What witness.asm can be, and where it writes. */
#pragma once

#include "firmware/cpc/rig.h"

#define ACCEPTS "KIND=1"
#define REFUSES "KIND=2"
#define NEEDS_TAPE "KIND=3"
#define FOREGROUND "KIND=4"

enum {
    INIT_COUNT = 0xBE80, /* A reset spares it. */
    INITS = INIT_COUNT + 1,
    INIT_SIZE = 5,
    SEEN_ROM = DATA + 0x100,
    SEEN_A = SEEN_ROM + 1,
    SEEN_BC = SEEN_ROM + 2,
    SEEN_DE = SEEN_ROM + 4,
    SEEN_HL = SEEN_ROM + 6,
    SEEN_IY = SEEN_ROM + 8,
    SEEN_PARAMETERS = SEEN_ROM + 10,
    SEEN_TEXT = DATA + 0x200,
};

static inline bool insert_witness(Cpc *machine, unsigned socket, const char *kind)
{
    return cpc_rig_insert_source(machine, socket, "tests/firmware/cpc/witness.asm", kind);
}
