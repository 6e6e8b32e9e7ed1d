#include "machine/apple2/palette.h"

#include <string.h>

enum {
    GROUP = 4,
    DOTS_BEFORE = 2,
    WINDOW_VALUES = 128,
    GROUPS_PER_PAIR = 2 * APPLE2_DOTS_PER_CELL / GROUP,
};

/* A quarter of white, with the chroma at 90, 0, 270 and 180 degrees from the U axis. */
static const int16_t hues[GROUP][3] = {
    {157, 16, 64}, {64, 32, 229}, {-29, 111, 64}, {64, 96, -101}};

static uint8_t clamp(int level)
{
    if (level < 0)
        return 0;
    return level > UINT8_MAX ? UINT8_MAX : (uint8_t)level;
}

static Apple2Pixel mix(unsigned window, unsigned place)
{
    int sum[3] = {0};

    for (unsigned dot = place; dot < place + GROUP; dot++) {
        for (int channel = 0; channel < 3 && window >> dot & 1; channel++)
            sum[channel] += hues[(dot + GROUP - DOTS_BEFORE) % GROUP][channel];
    }
    return (Apple2Pixel){clamp(sum[0]), clamp(sum[1]), clamp(sum[2]), UINT8_MAX};
}

void apple2_palette_init(Apple2Palette *palette, bool colour, Apple2Pixel phosphor)
{
    const Apple2Pixel black = {.alpha = UINT8_MAX};

    for (unsigned window = 0; window < WINDOW_VALUES; window++) {
        for (unsigned place = 0; place < GROUP; place++) {
            const Apple2Pixel plain = window >> (place + DOTS_BEFORE) & 1 ? phosphor : black;

            palette->groups[false][window][place] = plain;
            palette->groups[true][window][place] = colour ? mix(window, place) : plain;
        }
    }
}

void apple2_palette_paint(const Apple2Palette *palette, const Apple2Frame *frame,
                          Apple2Pixel *pixels)
{
    for (int line = 0; line < APPLE2_LINES; line++) {
        const uint16_t *cells = frame->cells[line];
        const Apple2Pixel(*groups)[GROUP] = palette->groups[frame->colour[line]];
        uint64_t dots = 0;

        /* Two cells are a whole number of groups. */
        for (int column = 0; column < APPLE2_COLUMNS; column += 2) {
            const uint64_t next = column + 2 < APPLE2_COLUMNS ? cells[column + 2] & 1 : 0;

            dots |= (cells[column] | (uint64_t)cells[column + 1] << APPLE2_DOTS_PER_CELL |
                     next << 2 * APPLE2_DOTS_PER_CELL)
                    << DOTS_BEFORE;
            for (int i = 0; i < GROUPS_PER_PAIR; i++, dots >>= GROUP, pixels += GROUP)
                memcpy(pixels, groups[dots % WINDOW_VALUES], sizeof *groups);
        }
    }
}
