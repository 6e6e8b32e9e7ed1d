/* The CPC's screen, as text and as pictures. */
#include "bench/cpc/private.h"

static void read_text(const void *machine, MachineText *text)
{
    cpc_read_text(machine, text);
}

static void draw(const void *machine, void *frame)
{
    cpc_video_draw(machine, frame);
}

static gboolean races_beam(const void *machine)
{
    return cpc_video_races_beam(machine);
}

static void draw_ahead(const void *machine, void *frame)
{
    g_autofree Cpc *copy = g_memdup2(machine, sizeof *copy);

    cpc_run(copy, &(const CpcHost){.screen.frame = frame}, NULL,
            copy->cpu.cycles + 2 * (uint64_t)CPC_CYCLES_PER_FRAME);
}

static RbPixel find_pixel(const RbMonitor *monitor, uint8_t hardware_colour)
{
    const CpcColour colour = cpc_colour(hardware_colour);
    const unsigned brightness = cpc_brightness(hardware_colour);

    if (monitor->colour)
        return (RbPixel){colour.red, colour.green, colour.blue, UINT8_MAX};
    return (RbPixel){(uint8_t)(monitor->phosphor.red * brightness / UINT8_MAX),
                     (uint8_t)(monitor->phosphor.green * brightness / UINT8_MAX),
                     (uint8_t)(monitor->phosphor.blue * brightness / UINT8_MAX), UINT8_MAX};
}

static void paint(const void *data, const RbMonitor *monitor, void *pixels)
{
    const CpcFrame *frame = data;
    RbPixel palette[CPC_HARDWARE_COLOURS];
    RbPixel *pixel = pixels;

    for (unsigned colour = 0; colour < CPC_HARDWARE_COLOURS; colour++)
        palette[colour] = find_pixel(monitor, (uint8_t)colour);
    for (unsigned line = 0; line < CPC_LINES; line++) {
        for (unsigned dot = 0; dot < CPC_DOTS_PER_LINE; dot++)
            *pixel++ = palette[frame->dots[line][dot]];
    }
}

const RbComputerScreen rb_cpc_screen = {
    .read_text = read_text,
    .frame_size = sizeof(CpcFrame),
    .size = {CPC_DOTS_PER_LINE, CPC_LINES},
    .usual_monitor = {.colour = TRUE},
    .draw = draw,
    .races_beam = races_beam,
    .draw_ahead = draw_ahead,
    .paint = paint,
};
