/* The video circuit: screen memory through the character ROM, as the CRT controller lays it out.
 *
 * It reads main memory from $8000 to $9FFF, whatever the processor sees there. A code's top bit
 * reverses it, and the VIA's CA2 chooses between the two sets of 128 glyphs. A row's lines after
 * the eighth are dark. The picture sits in the middle of the frame, and what does not fit is cut
 * off on the right and at the bottom. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "machine/text.h"

typedef struct Cbm8296 Cbm8296;

enum {
    CBM8296_COLUMNS = 80,
    CBM8296_ROWS = 25, /* With the usual settings */
    CBM8296_LINES = 250,
    CBM8296_DOTS_PER_CELL = 8,
    CBM8296_DOTS_PER_LINE = CBM8296_COLUMNS * CBM8296_DOTS_PER_CELL,
    CBM8296_GLYPH_LINES = 8,
    CBM8296_REVERSE = 0x80,
};

typedef struct {
    uint8_t cells[CBM8296_LINES][CBM8296_COLUMNS]; /* Bit 7 is the leftmost dot. */
} Cbm8296Frame;

/* Draws a whole frame from memory and registers as they stand. */
void cbm8296_video_draw(const Cbm8296 *machine, Cbm8296Frame *frame);
void cbm8296_video_text(const Cbm8296 *machine, MachineText *text);

/* Whether the set in use has both cases, and not capitals and graphics. */
bool cbm8296_video_has_lower_case(const Cbm8296 *machine);
/* The Unicode character that a screen code shows as. */
uint32_t cbm8296_video_character(uint8_t code, bool lower_case);
