/* Works out which address a chip's code was assembled for.
 *
 * Routines and texts mostly begin right after an RTS or a JMP: at a "seam". With the right origin,
 * the addresses in the chip's jumps, calls and loads fall on its seams. With any other they seldom
 * do. */
#pragma once

#include "rom/flow.h"

typedef struct {
    unsigned address;    /* 0 if the code fits where it is, or there is no telling. */
    uint16_t witness;    /* The first instruction that shows it. */
    gboolean is_certain; /* Chance cannot well explain it. */
} RbOrigin;

/* The origin that fits much better than the one that `flow` was made for. */
RbOrigin rb_origin_find_other(const RbFlow *flow);

/* Whether the chip begins with the two bytes that give a .prg file's address. */
gboolean rb_origin_has_load_address(RbRom rom);

/* The socket that fits best; the first if they fit alike. */
int rb_origin_guess_socket(const uint8_t *chip);

/* The socket that starts at `address`, or 0. */
int rb_origin_socket_at(unsigned address);

enum {
    RB_LOAD_ADDRESS_SIZE = 2,
};
