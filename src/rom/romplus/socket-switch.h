/* The code that the two chips of a pair must share. */
#pragma once

#include <glib.h>
#include <stdint.h>

/* What runs in the other chip after a switch: up to the first jump or return, or the next write of
 * the same control word. */
typedef struct {
    unsigned start;
    unsigned end;
    gboolean calls; /* It has a JSR or a JMP. */
} RbLanding;

/* `write` is the address of the instruction that writes the control word. */
RbLanding rb_socket_switch_landing(const uint8_t *chip, uint16_t write);
