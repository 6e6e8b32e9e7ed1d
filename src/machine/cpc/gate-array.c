#include "machine/cpc/gate-array.h"

enum {
    CHOOSE_PEN,
    SET_INK,
    SET_MODE_AND_ROMS,
};

enum {
    CHOOSES_BORDER = 0x10,
    RESTARTS_COUNT = 0x10,
    UPPER_ROM_OFF = 0x08,
    LOWER_ROM_OFF = 0x04,
};

enum {
    LINES_PER_INTERRUPT = 52,
    LEAST_SPACING = 32, /* Of two interrupts, in lines: the top bit of the count. */
    RESYNC_DELAY = 2,
};

void cpc_gate_array_write(CpcGateArray *gate_array, uint8_t value)
{
    switch (value >> 6) {
    case CHOOSE_PEN:
        gate_array->pen = value & CHOOSES_BORDER ? CPC_BORDER : value % CPC_PENS;
        break;
    case SET_INK:
        gate_array->inks[gate_array->pen] = value % CPC_HARDWARE_COLOURS;
        break;
    case SET_MODE_AND_ROMS:
        gate_array->next_mode = value % CPC_MODES;
        gate_array->lower_rom_off = value & LOWER_ROM_OFF;
        gate_array->upper_rom_off = value & UPPER_ROM_OFF;
        if (value & RESTARTS_COUNT) {
            gate_array->lines = 0;
            gate_array->interrupting = false;
        }
        break;
    default:
        break;
    }
}

void cpc_gate_array_begin_vsync(CpcGateArray *gate_array)
{
    gate_array->lines_to_resync = RESYNC_DELAY;
}

void cpc_gate_array_end_hsync(CpcGateArray *gate_array)
{
    const bool resyncs = gate_array->lines_to_resync != 0 && --gate_array->lines_to_resync == 0;

    if (++gate_array->lines == LINES_PER_INTERRUPT || resyncs) {
        gate_array->interrupting |= gate_array->lines >= LEAST_SPACING;
        gate_array->lines = 0;
    }
}

void cpc_gate_array_acknowledge(CpcGateArray *gate_array)
{
    gate_array->interrupting = false;
    gate_array->lines %= LEAST_SPACING;
}

bool cpc_gate_array_is_valid(const CpcGateArray *gate_array)
{
    for (unsigned pen = 0; pen <= CPC_BORDER; pen++) {
        if (gate_array->inks[pen] >= CPC_HARDWARE_COLOURS)
            return false;
    }
    return gate_array->pen <= CPC_BORDER && gate_array->mode < CPC_MODES &&
           gate_array->next_mode < CPC_MODES && gate_array->lines < LINES_PER_INTERRUPT;
}
