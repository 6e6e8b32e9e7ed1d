/* A printer card. A byte written to any of its addresses is printed.
 *
 * Its firmware is a page at $Cn00 and 2K at $C800. Like most cards it claims $C800 when its page is
 * touched and keeps it until $CFFF is; but the first sixteen bytes of the page do not count, so the
 * cold start's search for a disk leaves the space free. */
#pragma once

#include "machine/apple2/slots.h"

enum {
    APPLE2_PRINTER_PAGE_SIZE = 0x100,
    APPLE2_PRINTER_ROM_SIZE = APPLE2_PRINTER_PAGE_SIZE + 0x800,
};

typedef struct {
    uint64_t printed; /* Bytes */
    bool claimed;
    uint8_t rom[APPLE2_PRINTER_ROM_SIZE];
} Apple2Printer;

extern const Apple2Card apple2_printer_card;
