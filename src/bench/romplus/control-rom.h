/* A user's dump of the card's original control ROM. */
#pragma once

#include <glib.h>

/* Takes any form that a chip's dump can have. Returns exactly ROMPLUS_CONTROL_ROM_SIZE bytes. */
GBytes *rb_control_rom_read(const char *path, GError **error);
