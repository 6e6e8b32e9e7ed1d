/* Turns screen memory into dots. */
#include "machine/apple2/apple2.h"

enum {
    CELL_MASK = (1 << APPLE2_DOTS_PER_CELL) - 1,
    FRAMES_PER_FLASH = 16,
    FIRST_FLASHING_CODE = 0x40,
    FIRST_NORMAL_CODE = 0x80,
    HALF_DOT_DELAY = 0x80,
};

/* Part of one line. */
typedef struct {
    const uint8_t *bytes; /* From column 0 */
    uint16_t *cells;
    unsigned line, first, end;
} Span;

static unsigned double_dots(unsigned seven)
{
    unsigned spread = seven & 0x7F;

    spread = (spread | spread << 4) & 0x0F0F;
    spread = (spread | spread << 2) & 0x3333;
    spread = (spread | spread << 1) & 0x5555;
    return spread * 3;
}

static void draw_text(const Apple2Video *video, Span span, uint64_t cycle)
{
    const bool flash = cycle / APPLE2_CYCLES_PER_FRAME / FRAMES_PER_FLASH & 1;
    const unsigned inverse_below = flash ? FIRST_NORMAL_CODE : FIRST_FLASHING_CODE;

    for (unsigned column = span.first; column < span.end; column++) {
        const uint8_t code = span.bytes[column];
        const uint8_t *glyph = video->glyphs[apple2_video_character(video, code) - ' '];
        const unsigned dots = glyph[span.line % APPLE2_GLYPH_LINES];

        span.cells[column] = (uint16_t)double_dots(code < inverse_below ? ~dots : dots);
    }
}

static void draw_low_res(Span span)
{
    for (unsigned column = span.first; column < span.end; column++) {
        const unsigned colour = span.bytes[column] >> (span.line & 4) & 0x0F;

        /* Fourteen dots are three and a half patterns, so an odd cell starts half way through. */
        span.cells[column] = (uint16_t)(colour * 0x1111 >> (column & 1) * 2 & CELL_MASK);
    }
}

static void draw_high_res(Span span)
{
    unsigned cell = span.first > 0 ? span.cells[span.first - 1] : 0;

    for (unsigned column = span.first; column < span.end; column++) {
        const uint8_t byte = span.bytes[column];
        const unsigned held = cell >> (APPLE2_DOTS_PER_CELL - 1);

        cell = double_dots(byte);
        if (byte & HALF_DOT_DELAY)
            cell = (cell << 1 | held) & CELL_MASK;
        span.cells[column] = (uint16_t)cell;
    }
}

static void draw_span(const Apple2 *machine, Apple2Frame *frame, unsigned line, unsigned first,
                      unsigned end)
{
    const Apple2Video *video = &machine->video;
    const uint16_t start =
        apple2_video_scanner_address(video, line * APPLE2_CYCLES_PER_LINE + APPLE2_BLANKING_CYCLES);
    const Span span = {&machine->ram[start], frame->cells[line], line, first, end};

    if (first == 0)
        frame->colour[line] = !(video->mode & APPLE2_MODE_TEXT);
    if (apple2_video_line_is_text(video, line))
        draw_text(video, span, machine->cpu.cycles);
    else if (video->mode & APPLE2_MODE_HIGH_RES)
        draw_high_res(span);
    else
        draw_low_res(span);
}

static unsigned column_at(uint64_t in_line)
{
    return in_line > APPLE2_BLANKING_CYCLES ? (unsigned)in_line - APPLE2_BLANKING_CYCLES : 0;
}

void apple2_raster_draw(const Apple2 *machine, const Apple2Host *host, uint64_t from, uint64_t to)
{
    while (from < to) {
        const unsigned line = (unsigned)(from % APPLE2_CYCLES_PER_FRAME) / APPLE2_CYCLES_PER_LINE;
        const uint64_t line_start = from - from % APPLE2_CYCLES_PER_LINE;
        const uint64_t line_end = line_start + APPLE2_CYCLES_PER_LINE;
        const uint64_t until = to < line_end ? to : line_end;

        if (line < APPLE2_LINES)
            draw_span(machine, host->screen.frame, line, column_at(from - line_start),
                      column_at(until - line_start));
        if (line == APPLE2_LINES - 1 && until == line_end && host->screen.finished)
            host->screen.finished(host->screen.context);
        from = until;
    }
}

void apple2_raster_draw_still(const Apple2 *machine, Apple2Frame *frame)
{
    for (unsigned line = 0; line < APPLE2_LINES; line++)
        draw_span(machine, frame, line, 0, APPLE2_COLUMNS);
}
