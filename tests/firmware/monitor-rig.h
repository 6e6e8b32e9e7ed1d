/* A 6502 with RAM, a system ROM and just enough of the Apple's I/O to watch the Monitor from
 * outside: what it prints, which switches it touches, and the cycle of every edge on the cassette
 * lines. */
#pragma once

#include <glib.h>

#include "cpu/m6502.h"

enum {
    RIG_RAM_SIZE = 0xC000,
    RIG_SLOTS = 8,
};

/* The Monitor's variables. */
enum {
    WNDLFT = 0x20,
    WNDWDTH,
    WNDTOP,
    WNDBTM,
    CH,
    CV,
    BASL = 0x28,
    H2 = 0x2C,
    V2,
    LENGTH = 0x2F,
    INVFLG = 0x32,
    PROMPT,
    CSWL = 0x36,
    KSWL = 0x38,
    PCL = 0x3A,
    A1L = 0x3C,
    A2L = 0x3E,
    A4L = 0x42,
    ACC = 0x45,
};

typedef enum {
    RIG_RETURNED,
    RIG_WAITS_FOR_KEY,
    RIG_LEFT_THE_MONITOR, /* For BASIC or a card. */
    RIG_OUT_OF_TIME,
} RigEnd;

typedef struct {
    M6502 cpu;
    M6502Bus bus;
    uint8_t memory[0x10000];

    /* Inputs */
    const char *keys;      /* ASCII; each stays in the latch until it is taken. */
    const GArray *tape_in; /* The cycles of the edges, as uint64_t. */
    unsigned paddle_cycles;
    bool has_disk[RIG_SLOTS];

    /* What the last call did */
    GString *printed; /* Through COUT1, in ASCII. */
    GArray *tape_out;
    unsigned touches[256]; /* Of $C000-$C0FF. */
    bool written[RIG_RAM_SIZE];
    bool motor_on[RIG_SLOTS];

    RigEnd end;
    unsigned idle_polls;
    unsigned tape_position;
    uint64_t triggered_at;
} Rig;

/* The built-in ROM, or Apple's; without that, the test is skipped and the result is NULL. The
 * screen is blank, with a full window and the usual hooks. */
Rig *rig_new(void);
Rig *rig_new_reference(void);
void rig_free(Rig *rig);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rig, rig_free)

void rig_set_word(Rig *rig, uint16_t address, unsigned value);
void rig_set_range(Rig *rig, uint16_t first, unsigned count);

/* Calls a subroutine with the registers as they are. Cycles count from 0, after the JSR. */
RigEnd rig_call(Rig *rig, uint16_t address);

/* Records `data` with WRITE on one rig, which may also be the one that plays it with READ. `speed`
 * is in percent. Returns whether READ returned with the same bytes and no complaint. */
void rig_record(Rig *rig, const uint8_t *data, unsigned size);
bool rig_plays_back(Rig *rig, const GArray *edges, unsigned speed, const uint8_t *data,
                    unsigned size);
