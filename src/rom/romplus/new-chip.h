/* Chips that start from nothing, or from code that has no branch table. */
#pragma once

#include "rom/romplus/table.h"

/* Standard hooks, and entry A at an RTS. There is room for the table to reach Z. */
void rb_new_chip_blank(uint8_t *chip);

/* Makes a chip whose entry A runs `code`, which was assembled for `origin` and starts there.
 *
 * Code for the chip's own addresses stays at them; its first instructions move if they are where
 * the table goes. Code for main memory is stored with a loader, which copies it there and jumps to
 * it. */
gboolean rb_new_chip_wrap(uint8_t *chip, const uint8_t *code, size_t size, uint16_t origin,
                          GError **error);
