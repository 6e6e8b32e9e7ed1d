/* The gate array: inks, screen mode, the two ROM switches, and the interrupt. Its one port takes
 *
 *   00.b pppp   choose pen p, or the border     10.i ulmm   i restarts the interrupt's count,
 *   01.c cccc   give it hardware colour c                   u and l switch the upper and the lower
 *                                                           ROM off, m is the mode
 *
 * It interrupts after every 52 HSYNCs, and starts that count again two HSYNCs into each VSYNC. A
 * new mode takes effect at the next HSYNC. All zeros is the state after a reset. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    CPC_PENS = 16,
    CPC_BORDER = CPC_PENS,
    CPC_HARDWARE_COLOURS = 32,
    CPC_MODES = 4, /* Mode 3 has the dots of mode 0, in four pens. */
};

typedef struct {
    uint8_t pen;
    uint8_t inks[CPC_PENS + 1];
    uint8_t mode, next_mode;
    bool lower_rom_off, upper_rom_off;
    uint8_t lines;           /* Since the last interrupt */
    uint8_t lines_to_resync; /* 0 but at the start of a VSYNC */
    bool interrupting;
} CpcGateArray;

void cpc_gate_array_write(CpcGateArray *gate_array, uint8_t value);
void cpc_gate_array_begin_vsync(CpcGateArray *gate_array);
void cpc_gate_array_end_hsync(CpcGateArray *gate_array);
/* The processor has taken the interrupt. */
void cpc_gate_array_acknowledge(CpcGateArray *gate_array);

/* A byte of the screen is 2, 4, 8 or 2 pixels, by the mode. Pixel 0 is the leftmost. */
static inline unsigned cpc_pixels_per_byte(unsigned mode)
{
    return 2U << mode % 3;
}

/* The byte shifts left for each pixel, whose pen is then in bits 1, 5, 3 and 7, from the top. */
static inline unsigned cpc_pen_of_pixel(unsigned mode, uint8_t byte, unsigned pixel)
{
    const unsigned bits = (unsigned)byte << pixel;
    const unsigned pen = (bits >> 7 & 1) | (bits >> 2 & 2) | (bits >> 3 & 4) | (bits << 2 & 8);

    return pen & (mode == 0 ? 15 : mode == 2 ? 1 : 3);
}

bool cpc_gate_array_is_valid(const CpcGateArray *gate_array);
