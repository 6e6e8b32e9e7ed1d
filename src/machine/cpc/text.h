/* Reads the screen as text. The CPC has only graphics, so this looks for the lower ROM's glyphs.
 *
 * A cell may have any two pens. The whole screen is read in the present mode, from the present
 * start address. A cell of one pen is a space, and one that matches no glyph is U+FFFD. */
#pragma once

#include "machine/text.h"

typedef struct Cpc Cpc;

enum {
    CPC_FONT = 0x3800, /* In the lower ROM: 256 glyphs of 8 lines. Bit 7 is the leftmost dot. */
};

void cpc_read_text(const Cpc *machine, MachineText *text);
