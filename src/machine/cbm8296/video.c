#include <string.h>

#include "machine/cbm8296/cbm8296.h"

enum {
    VIDEO_MEMORY_SIZE = 0x2000,
    GLYPHS_PER_SET = 128,
    FIRST_GRAPHIC = 0x40,
};

/* What is on show. */
typedef struct {
    unsigned rows, columns, row_lines;
    unsigned start, stride; /* In bytes */
    const uint8_t *ram;
    const uint8_t *rival; /* A chip in UE10 that answers along with pages 3 and 4, or NULL. */
} Layout;

/* clang-format off */
static const uint32_t graphics[GLYPHS_PER_SET - FIRST_GRAPHIC] = {
    0x2500,  0x2660,  0x1FB72, 0x1FB78, 0x1FB77, 0x1FB76, 0x1FB7A, 0x1FB71,
    0x1FB74, 0x256E,  0x2570,  0x256F,  0x1FB7C, 0x2572,  0x2571,  0x1FB7D,
    0x1FB7E, 0x25CF,  0x1FB7B, 0x2665,  0x1FB70, 0x256D,  0x2573,  0x25CB,
    0x2663,  0x1FB75, 0x2666,  0x253C,  0x1FB8C, 0x2502,  0x03C0,  0x25E5,
    ' ',     0x258C,  0x2584,  0x2594,  0x2581,  0x258F,  0x2592,  0x2595,
    0x1FB8F, 0x25E4,  0x1FB87, 0x251C,  0x2597,  0x2514,  0x2510,  0x2582,
    0x250C,  0x2534,  0x252C,  0x2524,  0x258E,  0x258D,  0x1FB88, 0x1FB82,
    0x1FB83, 0x2583,  0x1FB7F, 0x2596,  0x259D,  0x2518,  0x2598,  0x259A,
};
/* clang-format on */

/* The four that give way to others in the set with lower case. */
static const uint32_t text_graphics[GLYPHS_PER_SET] = {
    [0x5E] = 0x1FB95,
    [0x5F] = 0x1FB98,
    [0x69] = 0x1FB99,
    [0x7A] = 0x2713,
};

uint32_t cbm8296_video_character(uint8_t code, bool lower_case)
{
    const unsigned glyph = code % GLYPHS_PER_SET;

    if (glyph >= 1 && glyph <= 26)
        return glyph - 1 + (lower_case ? 'a' : 'A');
    if (glyph == 0x1E)
        return 0x2191; /* Up arrow */
    if (glyph == 0x1F)
        return 0x2190; /* Left arrow */
    if (glyph < FIRST_GRAPHIC)
        return glyph < ' ' ? glyph + '@' : glyph;
    if (lower_case && glyph >= 'A' && glyph <= 'Z')
        return glyph;
    if (lower_case && text_graphics[glyph])
        return text_graphics[glyph];
    return graphics[glyph - FIRST_GRAPHIC];
}

bool cbm8296_video_has_lower_case(const Cbm8296 *machine)
{
    return cbm8296_via_ca2(&machine->via);
}

static unsigned at_most(unsigned value, unsigned limit)
{
    return value < limit ? value : limit;
}

static Layout lay_out(const Cbm8296 *machine)
{
    const uint8_t *registers = machine->crtc.registers;
    const unsigned stride = 2U * registers[CBM8296_CRTC_PAIRS_SHOWN];

    return (Layout){
        .rows =
            at_most(registers[CBM8296_CRTC_ROWS_SHOWN], registers[CBM8296_CRTC_TOTAL_ROWS] + 1U),
        .columns = at_most(stride, CBM8296_COLUMNS),
        .row_lines = registers[CBM8296_CRTC_ROW_LINES] + 1U,
        .start = 2U * (registers[CBM8296_CRTC_START_HIGH] << 8 | registers[CBM8296_CRTC_START_LOW]),
        .stride = stride,
        .ram = &machine->ram[CBM8296_SCREEN_START],
        .rival = cbm8296_ue10_is_selected(machine) ? machine->sockets[0].bytes : NULL,
    };
}

static uint8_t code_at(const Layout *layout, unsigned row, unsigned column)
{
    const unsigned offset = (layout->start + row * layout->stride + column) % VIDEO_MEMORY_SIZE;

    if (layout->rival && offset >= CBM8296_UE10_START - CBM8296_SCREEN_START)
        return layout->ram[offset] & layout->rival[offset % CBM8296_CHIP_SIZE];
    return layout->ram[offset];
}

void cbm8296_video_draw(const Cbm8296 *machine, Cbm8296Frame *frame)
{
    const Layout layout = lay_out(machine);
    const unsigned set = cbm8296_video_has_lower_case(machine) ? GLYPHS_PER_SET : 0;
    const unsigned left = (CBM8296_COLUMNS - layout.columns) / 2;
    unsigned top = (CBM8296_LINES - at_most(layout.rows * layout.row_lines, CBM8296_LINES)) / 2;

    memset(frame, 0, sizeof *frame);
    for (unsigned row = 0; row < layout.rows && top < CBM8296_LINES; row++) {
        const unsigned lines =
            at_most(at_most(layout.row_lines, CBM8296_GLYPH_LINES), CBM8296_LINES - top);

        for (unsigned column = 0; column < layout.columns; column++) {
            const uint8_t code = code_at(&layout, row, column);
            const uint8_t *glyph =
                &machine->character_rom[(set + code % GLYPHS_PER_SET) * CBM8296_GLYPH_LINES];
            const uint8_t flip = code & CBM8296_REVERSE ? 0xFF : 0;

            for (unsigned line = 0; line < lines; line++)
                frame->cells[top + line][left + column] = glyph[line] ^ flip;
        }
        top += layout.row_lines;
    }
}

void cbm8296_video_text(const Cbm8296 *machine, MachineText *text)
{
    const Layout layout = lay_out(machine);
    const bool lower_case = cbm8296_video_has_lower_case(machine);

    text->rows = at_most(layout.rows, MACHINE_MOST_ROWS);
    text->columns = layout.columns;
    text->hidden_rows = 0;
    for (unsigned row = 0; row < text->rows; row++)
        for (unsigned column = 0; column < text->columns; column++)
            text->characters[row][column] =
                cbm8296_video_character(code_at(&layout, row, column), lower_case);
}
