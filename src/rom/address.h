/* Addresses as people write them, and the errors of this layer. */
#pragma once

#include <glib.h>
#include <stdint.h>

#define RB_ROM_ERROR (rb_rom_error_quark())
GQuark rb_rom_error_quark(void);

typedef enum {
    RB_ROM_ERROR_TABLE,  /* The table cannot take this edit. */
    RB_ROM_ERROR_UNSAFE, /* Code would have to move, and that cannot be shown to be safe. */
    RB_ROM_ERROR_SYNTAX, /* The text is not an address. */
} RbRomError;

/* What follows any "$", "&", "#" or "0x" at the start of a hexadecimal number. */
const char *rb_hex_skip_mark(const char *text);
/* Reads a hexadecimal address, with or without such a mark. */
gboolean rb_address_parse(const char *text, uint16_t *address, GError **error);
