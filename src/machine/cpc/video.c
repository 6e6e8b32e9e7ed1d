#include "machine/cpc/video.h"

#include <string.h>

#include "machine/cpc/cpc.h"
#include "machine/least.h"

enum {
    DOTS_PER_BYTE = 8,
    DOTS_PER_CHARACTER = 2 * DOTS_PER_BYTE,
};

/* The monitor, in characters from the start of an HSYNC and in lines from that of a VSYNC. */
enum {
    FIRST_COLUMN = 14,
    END_COLUMN = FIRST_COLUMN + CPC_DOTS_PER_LINE / DOTS_PER_CHARACTER,
    SHORTEST_LINE = 56,
    LONGEST_LINE = 72,
    FIRST_LINE = 36,
    END_LINE = FIRST_LINE + CPC_LINES,
    SHORTEST_FRAME = 250,
    LONGEST_FRAME = 352,
};

/* The parts that move: the machine's own, or copies. */
typedef struct {
    const Cpc *machine;
    CpcCrtc *crtc;
    CpcGateArray *gate_array;
    CpcBeam *beam;
    CpcScreen screen;
} Circuit;

/* The address's top two bits choose the bank, and the line one of that bank's eight 2K blocks. */
const uint8_t *cpc_video_bytes(const Cpc *machine, unsigned address, unsigned line)
{
    return &machine->ram[address >> 12 & 3][(line & 7) << 11 | (address & 0x3FF) << 1];
}

static inline void draw_character(uint8_t *dots, const uint8_t *bytes, const uint8_t *inks,
                                  unsigned mode)
{
    const unsigned pixels = cpc_pixels_per_byte(mode), width = DOTS_PER_BYTE / pixels;

    for (unsigned half = 0; half < 2; half++) {
        const uint8_t byte = bytes[half];

        for (unsigned pixel = 0; pixel < pixels; pixel++, dots += width)
            memset(dots, inks[cpc_pen_of_pixel(mode, byte, pixel)], width);
    }
}

static void draw_memory(const Circuit *circuit, uint8_t *dots, unsigned address, unsigned count)
{
    const uint8_t *inks = circuit->gate_array->inks;

    for (; count > 0; count--, address++, dots += DOTS_PER_CHARACTER) {
        const uint8_t *bytes = cpc_video_bytes(circuit->machine, address, circuit->crtc->line);

        /* A constant mode lets the compiler unroll each one's loops. */
        switch (circuit->gate_array->mode) {
        case 0:
            draw_character(dots, bytes, inks, 0);
            break;
        case 1:
            draw_character(dots, bytes, inks, 1);
            break;
        case 2:
            draw_character(dots, bytes, inks, 2);
            break;
        default:
            draw_character(dots, bytes, inks, 3);
        }
    }
}

static bool is_in_sight(const CpcBeam *beam)
{
    return beam->line >= FIRST_LINE && beam->line < END_LINE;
}

/* Draws what is in sight of the beam's next characters. */
static void draw(const Circuit *circuit, unsigned characters, bool blanked)
{
    const CpcBeam *beam = circuit->beam;
    const CpcCrtc *crtc = circuit->crtc;
    const unsigned first = beam->column > FIRST_COLUMN ? beam->column : FIRST_COLUMN;
    const unsigned end = least(beam->column + characters, END_COLUMN);

    if (!circuit->screen.frame || !is_in_sight(beam) || first >= end)
        return;

    uint8_t *dots = circuit->screen.frame->dots[beam->line - FIRST_LINE] +
                    (size_t)(first - FIRST_COLUMN) * DOTS_PER_CHARACTER;

    if (blanked || cpc_crtc_shows_border(crtc))
        memset(dots, blanked ? CPC_BLACK : circuit->gate_array->inks[CPC_BORDER],
               (size_t)(end - first) * DOTS_PER_CHARACTER);
    else
        draw_memory(circuit, dots, crtc->row_address + crtc->column + first - beam->column,
                    end - first);
}

static void end_frame(const Circuit *circuit, bool at_vsync)
{
    CpcBeam *beam = circuit->beam;
    CpcFrame *frame = circuit->screen.frame;

    for (; frame && beam->line < END_LINE; beam->line++) {
        if (is_in_sight(beam))
            memset(frame->dots[beam->line - FIRST_LINE], CPC_BLACK, CPC_DOTS_PER_LINE);
    }
    beam->lost = !at_vsync;
    beam->line = 0;
    beam->raced = beam->racing;
    beam->racing = false;
    if (frame && circuit->screen.finished)
        circuit->screen.finished(circuit->screen.context);
}

static void end_line(const Circuit *circuit)
{
    draw(circuit, LONGEST_LINE, true);
    circuit->beam->column = 0;
    if (++circuit->beam->line == LONGEST_FRAME)
        end_frame(circuit, false);
}

/* Runs to the next edge of any signal, or for `most` characters. */
static void step(const Circuit *circuit, unsigned most)
{
    CpcCrtc *crtc = circuit->crtc;
    CpcBeam *beam = circuit->beam;
    const bool in_hsync = crtc->hsync_left != 0, in_vsync = crtc->vsync_left != 0;
    const unsigned characters =
        least(least(most, LONGEST_LINE - beam->column), cpc_crtc_count_steady(crtc));

    draw(circuit, characters, in_hsync || in_vsync);
    cpc_crtc_advance(crtc, characters);
    beam->column = (uint8_t)(beam->column + characters);
    beam->cycle += (uint64_t)characters * CPC_CYCLES_PER_CHARACTER;

    const bool hsync_began = !in_hsync && crtc->hsync_left != 0;

    if (hsync_began)
        circuit->gate_array->mode = circuit->gate_array->next_mode;
    if (in_hsync && crtc->hsync_left == 0)
        cpc_gate_array_end_hsync(circuit->gate_array);
    if (beam->column >= (hsync_began ? SHORTEST_LINE : LONGEST_LINE))
        end_line(circuit);
    if (!in_vsync && crtc->vsync_left != 0) {
        cpc_gate_array_begin_vsync(circuit->gate_array);
        if (beam->line >= SHORTEST_FRAME || beam->lost)
            end_frame(circuit, true);
    }
}

void cpc_beam_power_on(CpcBeam *beam, uint64_t cycle)
{
    memset(beam, 0, sizeof *beam);
    beam->cycle = cycle - cycle % CPC_CYCLES_PER_CHARACTER;
    beam->line = FIRST_LINE + CPC_TOP_BORDER;
    beam->column = FIRST_COLUMN + CPC_LEFT_BORDER / DOTS_PER_CHARACTER;
}

void cpc_video_run(Cpc *machine, const CpcScreen *screen, uint64_t cycle)
{
    CpcBeam *beam = &machine->beam;
    const Circuit circuit = {machine, &machine->crtc, &machine->gate_array, beam, *screen};

    while (cycle - beam->cycle >= CPC_CYCLES_PER_CHARACTER)
        step(&circuit, (unsigned)((cycle - beam->cycle) / CPC_CYCLES_PER_CHARACTER));
}

uint64_t cpc_video_next_event(const Cpc *machine)
{
    return machine->beam.cycle +
           (uint64_t)cpc_crtc_count_to_hsync_end(&machine->crtc) * CPC_CYCLES_PER_CHARACTER;
}

static void run_to_frame_end(const Circuit *circuit)
{
    unsigned line;

    do {
        line = circuit->beam->line;
        step(circuit, LONGEST_LINE);
    } while (circuit->beam->line >= line);
}

void cpc_video_draw(const Cpc *machine, CpcFrame *frame)
{
    enum {
        FRAMES_TO_SETTLE = 3 /* For the monitor to find the VSYNC, if it has moved. */
    };
    CpcCrtc crtc = machine->crtc;
    CpcGateArray gate_array = machine->gate_array;
    CpcBeam beam = machine->beam;
    Circuit circuit = {machine, &crtc, &gate_array, &beam, {0}};

    for (unsigned i = 0; i < FRAMES_TO_SETTLE; i++)
        run_to_frame_end(&circuit);
    circuit.screen.frame = frame;
    run_to_frame_end(&circuit);
}

void cpc_video_note_change(CpcBeam *beam)
{
    beam->racing |= is_in_sight(beam);
}

bool cpc_video_races_beam(const Cpc *machine)
{
    return machine->beam.raced;
}

bool cpc_beam_is_valid(const CpcBeam *beam, uint64_t cycle)
{
    return beam->cycle <= cycle && cycle - beam->cycle < CPC_CYCLES_PER_CHARACTER &&
           beam->column < LONGEST_LINE && beam->line < LONGEST_FRAME;
}
