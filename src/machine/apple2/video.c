#include "machine/apple2/video.h"

#include "machine/apple2/apple2.h"

enum {
    TEXT_PAGE_SIZE = 0x0400,     /* Page 1 starts at its own size, and page 2 follows. */
    HIGH_RES_PAGE_SIZE = 0x2000, /* Likewise. */
    MIXED_TEXT_LINES = 0xA0,     /* Bits that are both set in the bottom four rows. */
    BLANKING_TEXT_OFFSET = 0x1000,
};

static unsigned page_number(const Apple2Video *video)
{
    return video->mode & APPLE2_MODE_PAGE_2 ? 2 : 1;
}

static bool line_is_high_res(const Apple2Video *video, unsigned line)
{
    return video->mode & APPLE2_MODE_HIGH_RES && !apple2_video_line_is_text(video, line);
}

bool apple2_video_switch(Apple2Video *video, unsigned number, uint64_t cycle)
{
    const unsigned bit = 1u << (number / 2);
    const uint8_t mode = (uint8_t)(number & 1 ? video->mode | bit : video->mode & ~bit);

    if (mode == video->mode)
        return false;
    video->mode = mode;
    video->switched_at = cycle;
    return true;
}

bool apple2_video_line_is_text(const Apple2Video *video, unsigned line)
{
    return video->mode & APPLE2_MODE_TEXT ||
           (video->mode & APPLE2_MODE_MIXED && (line & MIXED_TEXT_LINES) == MIXED_TEXT_LINES);
}

bool apple2_video_shows(const Apple2Video *video, unsigned page)
{
    const unsigned address = page << 8;

    if (address / HIGH_RES_PAGE_SIZE == page_number(video))
        return line_is_high_res(video, 0);
    return address / TEXT_PAGE_SIZE == page_number(video) &&
           !line_is_high_res(video, APPLE2_LINES - 1);
}

uint16_t apple2_video_scanner_address(const Apple2Video *video, uint64_t cycle)
{
    const unsigned in_frame = (unsigned)(cycle % APPLE2_CYCLES_PER_FRAME);
    const unsigned line = in_frame / APPLE2_CYCLES_PER_LINE;
    const unsigned in_line = in_frame % APPLE2_CYCLES_PER_LINE;
    /* The counters have too few bits for 65 and 262, so they repeat their first and last values. */
    const unsigned across = in_line > 0 ? in_line - 1 : 0;
    const unsigned down = line < 256 ? line : line - 6;
    /* An adder packs the three thirds of the screen into each 128 bytes. */
    const unsigned packed = (13 + (across >> 3) + (down >> 6) * 5) & 0x0F;
    const unsigned offset = (down >> 3 & 7) << 7 | packed << 3 | (across & 7);

    if (line_is_high_res(video, down))
        return (uint16_t)(page_number(video) * HIGH_RES_PAGE_SIZE | (down & 7) << 10 | offset);
    return (uint16_t)(page_number(video) * TEXT_PAGE_SIZE | offset |
                      (in_line < APPLE2_BLANKING_CYCLES ? BLANKING_TEXT_OFFSET : 0));
}

char apple2_video_character(const Apple2Video *video, uint8_t code)
{
    const unsigned glyph = code & 0x3F;

    if (video->lower_case && code >= 0xE0)
        return (char)(code & 0x7F);
    return (char)(glyph < ' ' ? glyph + '@' : glyph);
}

char apple2_video_character_at(const Apple2 *machine, unsigned row, unsigned column)
{
    const unsigned start = page_number(&machine->video) * TEXT_PAGE_SIZE;
    const unsigned address = start + row % 8 * 0x80 + row / 8 * APPLE2_COLUMNS + column;

    return apple2_video_character(&machine->video, machine->ram[address]);
}
