/* The video circuit: its four switches, its scanner, and the dots that it sends to the monitor.
 *
 * A line is 25 cycles of blanking and then 40 cells of 14 dots; a frame is 192 lines of picture and
 * then 70 of blanking. Cycle 0 starts a frame. The circuit knows no colours: a colour monitor makes
 * them out of the dots' places in each group of four (palette.h). */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct Apple2 Apple2;
typedef struct Apple2Host Apple2Host;

enum {
    APPLE2_COLUMNS = 40,
    APPLE2_ROWS = 24,
    APPLE2_LINES = 192,
    APPLE2_DOTS_PER_CELL = 14,
    APPLE2_DOTS_PER_LINE = APPLE2_COLUMNS * APPLE2_DOTS_PER_CELL,
    APPLE2_CYCLES_PER_LINE = 65,
    APPLE2_BLANKING_CYCLES = APPLE2_CYCLES_PER_LINE - APPLE2_COLUMNS,
    APPLE2_CYCLES_PER_FRAME = APPLE2_CYCLES_PER_LINE * 262,
    APPLE2_GLYPHS = 96, /* From the space on. */
    APPLE2_GLYPH_LINES = 8,
};

/* In the order of their switches, from $C050. */
typedef enum {
    APPLE2_MODE_TEXT = 1,
    APPLE2_MODE_MIXED = 2,
    APPLE2_MODE_PAGE_2 = 4,
    APPLE2_MODE_HIGH_RES = 8,
} Apple2Mode;

typedef struct {
    uint64_t switched_at;
    uint8_t mode;    /* Apple2Mode bits */
    bool lower_case; /* Codes $E0-$FF show as lower case, not as a second set of symbols. */
    uint8_t glyphs[APPLE2_GLYPHS][APPLE2_GLYPH_LINES]; /* Bit 0 is the leftmost dot. */
} Apple2Video;

typedef struct {
    uint16_t cells[APPLE2_LINES][APPLE2_COLUMNS]; /* Bit 0 is the leftmost dot. */
    bool colour[APPLE2_LINES];                    /* Text mode leaves out the colour burst. */
} Apple2Frame;

/* `number` counts from $C050. Returns whether the mode changed. */
bool apple2_video_switch(Apple2Video *video, unsigned number, uint64_t cycle);
/* Whether the present mode shows any of this page of memory. */
bool apple2_video_shows(const Apple2Video *video, unsigned page);
bool apple2_video_line_is_text(const Apple2Video *video, unsigned line);
/* What the scanner fetches in this cycle, in blanking too. */
uint16_t apple2_video_scanner_address(const Apple2Video *video, uint64_t cycle);

/* The ASCII character that a screen code shows as. */
char apple2_video_character(const Apple2Video *video, uint8_t code);
/* The same for a place on the selected text page, whether or not graphics hide it. */
char apple2_video_character_at(const Apple2 *machine, unsigned row, unsigned column);

/* Draws what the beam passes between two cycles into the host's frame. */
void apple2_raster_draw(const Apple2 *machine, const Apple2Host *host, uint64_t from, uint64_t to);
/* Draws a whole frame from memory and switches as they stand. */
void apple2_raster_draw_still(const Apple2 *machine, Apple2Frame *frame);
