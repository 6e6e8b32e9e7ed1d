/* Some ROMs, such as Arnor's, add up their own bytes when they start, and complain of a change. */
#pragma once

#include <glib.h>
#include <stdint.h>

/* Call it after any change. Where the last byte was the sum of the others, or made the sum zero, it
 * is made so again. `notes`, unless NULL, is told of that, or of a checksum of another kind. */
void rb_cpc_keep_checksum(const uint8_t *before, uint8_t *after, GString *notes);
