#include "machine/cpc/text.h"

#include "machine/cpc/cpc.h"
#include "machine/least.h"

enum {
    GLYPH_SIZE = 8,
    GLYPHS = 0x100,
    FIRST_GRAPHIC = 0x80,
    BITS_PER_PEN = 4,
    UNKNOWN = 0xFFFD,
};

static const uint_least16_t graphics[] = u" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"
                                         u"·╵╶└╷│┌├╴┘─┴┐┤┬┼"
                                         u"^´¨£©¶§‘¼½¾±÷¬¿¡"
                                         u"αβγδεθλμπσφψχωΣΩ";

enum {
    END_OF_GRAPHICS = FIRST_GRAPHIC + sizeof graphics / sizeof *graphics - 1
};

typedef struct {
    const Cpc *machine;
    unsigned pixels_per_byte, bytes_per_cell;
    uint32_t pens_of_byte[UINT8_MAX + 1]; /* Four bits a pixel, with the leftmost on top. */
    uint64_t glyphs[GLYPHS];              /* A byte a line, with the first on top. */
} Reader;

static void open_reader(Reader *reader, const Cpc *machine)
{
    const unsigned mode = machine->gate_array.next_mode;

    *reader = (Reader){machine, cpc_pixels_per_byte(mode), GLYPH_SIZE / cpc_pixels_per_byte(mode)};
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        uint32_t *pens = &reader->pens_of_byte[byte];

        for (unsigned pixel = 0; pixel < reader->pixels_per_byte; pixel++)
            *pens = *pens << BITS_PER_PEN | cpc_pen_of_pixel(mode, (uint8_t)byte, pixel);
    }
    for (unsigned i = 0; i < GLYPHS * GLYPH_SIZE; i++) {
        uint64_t *glyph = &reader->glyphs[i / GLYPH_SIZE];

        *glyph = *glyph << 8 | machine->lower_rom[CPC_FONT + i];
    }
}

/* `offset` is twice the CRT controller's address, so that it counts bytes. */
static uint32_t read_pens(const Reader *reader, unsigned offset, unsigned line)
{
    uint64_t pens = 0;

    for (unsigned i = offset; i < offset + reader->bytes_per_cell; i++) {
        pens = pens << (BITS_PER_PEN * reader->pixels_per_byte) |
               reader->pens_of_byte[cpc_video_bytes(reader->machine, i / 2, line)[i % 2]];
    }
    return (uint32_t)pens;
}

/* Returns the code, or 0. */
static unsigned find_glyph(const Reader *reader, uint64_t dots, unsigned first, unsigned end)
{
    for (unsigned code = first; code < end; code++) {
        if (reader->glyphs[code] == dots)
            return code;
    }
    return 0;
}

/* Either pen may be the paper. Of two blocks that are each other's inverse, `dots` wins. */
static uint32_t recognise(const Reader *reader, uint64_t dots)
{
    unsigned code = find_glyph(reader, dots, '!', '~' + 1);

    if (code == 0)
        code = find_glyph(reader, ~dots, '!', '~' + 1);
    if (code == 0)
        code = find_glyph(reader, dots, FIRST_GRAPHIC, END_OF_GRAPHICS);
    if (code == 0)
        code = find_glyph(reader, ~dots, FIRST_GRAPHIC, END_OF_GRAPHICS);
    if (code == 0)
        return UNKNOWN;
    return code < FIRST_GRAPHIC ? code : graphics[code - FIRST_GRAPHIC];
}

static uint32_t read_cell(const Reader *reader, unsigned offset)
{
    const unsigned first_pen = read_pens(reader, offset, 0) % CPC_PENS;
    unsigned other_pen = first_pen;
    uint64_t others = 0; /* The dots of that pen */

    for (unsigned line = 0; line < GLYPH_SIZE; line++) {
        const uint32_t pens = read_pens(reader, offset, line);

        others <<= GLYPH_SIZE;
        if (pens == first_pen * 0x11111111U)
            continue;
        for (unsigned dot = 0; dot < GLYPH_SIZE; dot++) {
            const unsigned pen = (pens >> (BITS_PER_PEN * dot)) % CPC_PENS;

            if (pen == first_pen)
                continue;
            if (other_pen != first_pen && pen != other_pen)
                return UNKNOWN;
            other_pen = pen;
            others |= 1U << dot;
        }
    }
    if (others == 0)
        return ' ';
    return recognise(reader, other_pen > first_pen ? others : ~others);
}

void cpc_read_text(const Cpc *machine, MachineText *text)
{
    const unsigned rows = machine->crtc.registers[CPC_CRTC_ROWS_SHOWN];
    const unsigned bytes_per_row = 2U * machine->crtc.registers[CPC_CRTC_COLUMNS_SHOWN];
    const unsigned start = 2U * cpc_crtc_start_address(&machine->crtc);
    Reader reader;

    open_reader(&reader, machine);

    const unsigned columns = bytes_per_row / reader.bytes_per_cell;

    text->rows = least(rows, MACHINE_MOST_ROWS);
    text->columns = least(columns, MACHINE_MOST_COLUMNS);
    text->hidden_rows = 0;
    for (unsigned row = 0; row < text->rows; row++) {
        for (unsigned column = 0; column < text->columns; column++)
            text->characters[row][column] =
                read_cell(&reader, start + row * bytes_per_row + column * reader.bytes_per_cell);
    }
}
