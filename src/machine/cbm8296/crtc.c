#include "machine/cbm8296/crtc.h"

#include <string.h>

enum {
    DATA_REGISTER = 1, /* An address line */
    STATUS_RETRACE = 0x20,
    LONGEST_RETRACE_LINES = 16,
    /* No monitor follows anything shorter, and a host would do nothing but draw. */
    SHORTEST_FRAME = 2000,
};

static const uint8_t register_bits[CBM8296_CRTC_REGISTERS] = {
    0xFF, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0x7F, 0x7F, 0xFF, 0x1F, 0x7F, 0x1F, 0x3F, 0xFF, 0x3F, 0xFF,
};

static const uint8_t usual_settings[CBM8296_CRTC_REGISTERS] = {
    [CBM8296_CRTC_LINE_CYCLES] = 63, [CBM8296_CRTC_PAIRS_SHOWN] = 40,
    [CBM8296_CRTC_TOTAL_ROWS] = 32,  [CBM8296_CRTC_EXTRA_LINES] = 16,
    [CBM8296_CRTC_ROWS_SHOWN] = 25,  [CBM8296_CRTC_RETRACE_ROW] = 29,
    [CBM8296_CRTC_ROW_LINES] = 8,
};

void cbm8296_crtc_power_on(Cbm8296Crtc *crtc, uint64_t cycle)
{
    memset(crtc, 0, sizeof *crtc);
    memcpy(crtc->registers, usual_settings, sizeof crtc->registers);
    crtc->frame_ends_at = cycle + CBM8296_CYCLES_PER_FRAME;
}

uint64_t cbm8296_crtc_next_event(const Cbm8296Crtc *crtc)
{
    return crtc->in_retrace ? crtc->retrace_ends_at : crtc->frame_ends_at;
}

static void begin_frame(Cbm8296Crtc *crtc)
{
    const uint8_t *registers = crtc->registers;
    const unsigned line = registers[CBM8296_CRTC_LINE_CYCLES] + 1U;
    const unsigned rows = registers[CBM8296_CRTC_TOTAL_ROWS] + 1U;
    const unsigned extra_lines = registers[CBM8296_CRTC_EXTRA_LINES];
    const unsigned lines = rows * (registers[CBM8296_CRTC_ROW_LINES] + 1U) + extra_lines;
    const unsigned frame = lines * line > SHORTEST_FRAME ? lines * line : SHORTEST_FRAME;
    const unsigned width = registers[CBM8296_CRTC_SYNC_WIDTHS] >> 4;
    const unsigned retrace = (width > 0 ? width : LONGEST_RETRACE_LINES) * line;

    /* The extra lines count as one more row. */
    crtc->in_retrace = registers[CBM8296_CRTC_RETRACE_ROW] < rows + (extra_lines > 0);
    crtc->retrace_ends_at = crtc->frame_ends_at + (retrace < frame ? retrace : frame - 1);
    crtc->frame_ends_at += frame;
}

bool cbm8296_crtc_advance(Cbm8296Crtc *crtc)
{
    if (crtc->in_retrace) {
        crtc->in_retrace = false;
        return false;
    }
    begin_frame(crtc);
    return true;
}

uint8_t cbm8296_crtc_peek(const Cbm8296Crtc *crtc, uint16_t address)
{
    if (!(address & DATA_REGISTER))
        return crtc->in_retrace ? STATUS_RETRACE : 0;
    if (crtc->selected == CBM8296_CRTC_CURSOR_HIGH || crtc->selected == CBM8296_CRTC_CURSOR_LOW)
        return crtc->registers[crtc->selected];
    return 0;
}

void cbm8296_crtc_write(Cbm8296Crtc *crtc, uint16_t address, uint8_t value)
{
    if (!(address & DATA_REGISTER))
        crtc->selected = value & 0x1F;
    else if (crtc->selected < CBM8296_CRTC_REGISTERS)
        crtc->registers[crtc->selected] = value & register_bits[crtc->selected];
}

bool cbm8296_crtc_is_valid(const Cbm8296Crtc *crtc, uint64_t cycle)
{
    return cbm8296_crtc_next_event(crtc) > cycle && crtc->frame_ends_at > cycle;
}
