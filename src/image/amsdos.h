/* The header that AMSDOS, the Amstrad CPC's disk system, puts before a program or a binary file.
 *
 *    0  user number         18  type           64  length, 24 bits
 *    1  name, 8 and 3       21  load address   67  the sum of all the bytes before it
 *                           24  length         69  unused, up to 128 */
#pragma once

#include <glib.h>
#include <stdint.h>

enum {
    RB_AMSDOS_HEADER_SIZE = 128,
};

/* A binary file, named in its header after `path`. The content is less than 64K. */
GBytes *rb_amsdos_write(GBytes *content, uint16_t address, const char *path);
