/* Random calls, made on the built-in CPC firmware and on Amstrad's side by side. Each must give the
 * same results and the same picture, and ours must keep whatever Amstrad's always keeps. */

#pragma once

#include <stdint.h>

/* Which registers a call needs in range. The others are random. */
typedef enum {
    ANY,
    CHARACTER, /* A; often a control code */
    PLACE,     /* H and L; near the window */
    COLUMN,    /* The same, in A */
    EDGES,     /* H, D, L and E; some off the screen */
    BOX,       /* The same, in order and on the screen; B is 0 or &FF */
    AREA,      /* HL on the screen, D by E bytes */
    DOT,       /* DE and HL */
    KEY,       /* A; B is 0 or &FF */
    TOKEN,     /* A and B; C is a length and L a place; HL is text */
    TOKEN_PLACE,
    BYTES, /* HL and DE point to data */
    CELL,  /* H and L on the screen; DE points to data */
    BLOCK, /* HL is an event or a timer, whose routine DE runs at once */
} Inputs;

/* Registers are named by letters. "c" and "z" are flags, and "n" is whether A is not 0. */
typedef struct {
    const char *name;
    uint16_t address;
    Inputs inputs;
    const char *outputs;
    const char *with_carry; /* Further outputs */
    unsigned weight;        /* Beyond 1 */
} Call;

/* `calls` ends with a NULL name. `in_order` is how many they are, or 0 to pick them at random. */
void compare_calls(const Call *calls, unsigned count, unsigned in_order);
