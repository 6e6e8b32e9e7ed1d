/* Turns a frame's dots into pixels without a graphics processor, one pixel a dot.
 *
 * Four dots last one period of the colour carrier, so each place in a group of four has its own
 * hue. A pixel is the sum of the hues of the lit dots among the four around it. */
#pragma once

#include "machine/apple2/video.h"

typedef struct {
    uint8_t red, green, blue, alpha;
} Apple2Pixel;

typedef struct {
    /* By colour burst, then by seven dots: a group of four, two before it and one after. */
    Apple2Pixel groups[2][128][4];
} Apple2Palette;

/* A monitor that is not `colour` shows every dot in `phosphor`; a colour one only shows text so. */
void apple2_palette_init(Apple2Palette *palette, bool colour, Apple2Pixel phosphor);

/* Fills APPLE2_LINES rows of APPLE2_DOTS_PER_LINE pixels. */
void apple2_palette_paint(const Apple2Palette *palette, const Apple2Frame *frame,
                          Apple2Pixel *pixels);
