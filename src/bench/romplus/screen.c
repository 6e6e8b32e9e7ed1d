/* The Apple II's screen, as text and as pictures. */
#include "bench/romplus/private.h"
#include "machine/apple2/palette.h"

G_STATIC_ASSERT(sizeof(Apple2Pixel) == sizeof(RbPixel));

static void read_text(const void *data, MachineText *text)
{
    const Apple2 *machine = data;

    text->rows = APPLE2_ROWS;
    text->columns = APPLE2_COLUMNS;
    text->hidden_rows = 0;
    for (unsigned row = 0; row < APPLE2_ROWS; row++) {
        /* Graphics are always above text. */
        text->hidden_rows += !apple2_video_line_is_text(&machine->video, row * APPLE2_GLYPH_LINES);
        for (unsigned column = 0; column < APPLE2_COLUMNS; column++) {
            const char character = apple2_video_character_at(machine, row, column);

            text->characters[row][column] = g_ascii_isprint(character) ? (gunichar)character : '#';
        }
    }
}

static void draw(const void *machine, void *frame)
{
    apple2_raster_draw_still(machine, frame);
}

static gboolean races_beam(const void *data)
{
    const Apple2 *machine = data;

    return machine->cpu.cycles - machine->video.switched_at <= APPLE2_CYCLES_PER_FRAME;
}

/* The frame stays as it is if the program turns out to have stopped switching. */
static void draw_ahead(const void *machine, void *frame)
{
    g_autofree Apple2 *copy = g_memdup2(machine, sizeof *copy);
    const uint64_t now = copy->cpu.cycles;
    Apple2Frame *still = frame, running = *still;

    apple2_run(copy, &(const Apple2Host){.screen.frame = &running}, NULL,
               now + APPLE2_CYCLES_PER_FRAME);
    if (copy->video.switched_at > now)
        *still = running;
}

static void paint(const void *frame, const RbMonitor *monitor, void *pixels)
{
    const RbPixel lit = monitor->phosphor;
    Apple2Palette palette;

    apple2_palette_init(&palette, monitor->colour,
                        (Apple2Pixel){lit.red, lit.green, lit.blue, lit.alpha});
    apple2_palette_paint(&palette, frame, pixels);
}

const RbComputerScreen rb_apple2_screen = {
    .read_text = read_text,
    .frame_size = sizeof(Apple2Frame),
    .size = {APPLE2_DOTS_PER_LINE, APPLE2_LINES},
    .usual_monitor = {.colour = TRUE, .phosphor = {0xFF, 0xFF, 0xFF, 0xFF}},
    .draw = draw,
    .races_beam = races_beam,
    .draw_ahead = draw_ahead,
    .paint = paint,
};
