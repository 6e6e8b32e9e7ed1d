/* Chips that hold a BASIC program. Entry A of the first one loads the program and runs it.
 *
 * Each chip records how many sockets on the next one was put, and the loader looks there first.
 * It then searches the other sockets, so the chips work in any order. The loader's source is
 * src/firmware/basic-chip/loader.s.
 */
#pragma once

#include <glib.h>

/* The size of the largest program that fits this many chips. */
size_t rb_basic_chips_capacity(size_t chip_count);

/* Returns as few chips as will hold the program, as GBytes, for the first of `free_sockets`.
 * A program that needs more is refused with RB_BASIC_ERROR_TOO_LARGE and the sizes. */
GPtrArray *rb_basic_chips_make(GBytes *program, const int *free_sockets, size_t free_count,
                               GError **error);
