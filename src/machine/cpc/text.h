/* Reads the screen as text. The CPC has only graphics, so this looks for the lower ROM's glyphs.
 *
 * A cell may have any two pens. The whole screen is read in the present mode, from the present
 * start address. A cell of one pen is a space, and one that matches no glyph is U+FFFD. */
#pragma once

#include <stdint.h>

typedef struct Cpc Cpc;

enum {
    CPC_FONT = 0x3800, /* In the lower ROM: 256 glyphs of 8 lines. Bit 7 is the leftmost dot. */
    CPC_MOST_ROWS = 32,
    CPC_MOST_COLUMNS = 80,
};

typedef struct {
    unsigned rows, columns;                               /* Either may be 0. */
    uint32_t characters[CPC_MOST_ROWS][CPC_MOST_COLUMNS]; /* Unicode */
} CpcText;

void cpc_read_text(const Cpc *machine, CpcText *text);
