/* Commodore program files, for a machine that loads and saves them whole. */
#pragma once

#include <glib.h>
#include <stdint.h>

enum {
    RB_PRG_ADDRESS_SIZE = 2,
    RB_P00_HEADER_SIZE = 26, /* A PC64 file has this before the program. */
};

gboolean rb_p00_has_signature(const guint8 *data, size_t size);
GBytes *rb_prg_write(GBytes *content, uint16_t address);
