/* The names in a CPC ROM's table, as bytes and as people write them.
 *
 * A name is written without its bar. "\xNN" stands for a control code, for a space at either end
 * and for a bar at the start, and "\\" for a backslash, so any name can be shown and read back. */
#pragma once

#include "machine/cpc/layout.h"
#include "rom/bytes.h"

/* The raw bytes, of which the last has bit 7 set. It does not own them. */
typedef struct {
    const uint8_t *bytes;
    size_t length;
} RbCpcName;

typedef enum {
    RB_CPC_CAPITALS, /* As BASIC makes them. A letter that is written as "\xNN" stays as it is. */
    RB_CPC_AS_WRITTEN,
} RbCpcCase;

/* Printable ASCII: "DISC.IN", "\x01". A name far over the limit is cut short with "...". */
char *rb_cpc_name_show(RbCpcName name);

/* Writes the raw bytes, CPC_LONGEST_NAME at most, and returns how many; or 0 with an error. A bar
 * before the name is left out. */
size_t rb_cpc_name_parse(const char *text, RbCpcCase letters, uint8_t *bytes, GError **error);

/* Whether BASIC can call it: it has only capitals, digits and full stops, and is not too long. */
gboolean rb_cpc_name_can_be_typed(RbCpcName name);

gboolean rb_cpc_name_equal(RbCpcName a, RbCpcName b);
