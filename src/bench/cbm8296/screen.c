/* The CBM 8296's screen, as text and as pictures. */
#include "bench/cbm8296/private.h"

static void read_text(const void *machine, MachineText *text)
{
    cbm8296_video_text(machine, text);
}

static void draw(const void *machine, void *frame)
{
    cbm8296_video_draw(machine, frame);
}

static void paint(const void *data, const RbMonitor *monitor, void *pixels)
{
    const Cbm8296Frame *frame = data;
    const RbPixel shades[] = {{0, 0, 0, 0xFF}, monitor->phosphor};
    RbPixel *pixel = pixels;

    for (unsigned line = 0; line < CBM8296_LINES; line++) {
        for (unsigned column = 0; column < CBM8296_COLUMNS; column++) {
            for (int dot = CBM8296_DOTS_PER_CELL - 1; dot >= 0; dot--)
                *pixel++ = shades[frame->cells[line][column] >> dot & 1];
        }
    }
}

const RbComputerScreen rb_cbm8296_screen = {
    .read_text = read_text,
    .case_varies = TRUE,
    .frame_size = sizeof(Cbm8296Frame),
    .size = {CBM8296_DOTS_PER_LINE, CBM8296_LINES},
    .usual_monitor = {.phosphor = {0x33, 0xFF, 0x55, 0xFF}},
    .draw = draw,
    .paint = paint,
};
