/* The 6545 CRT controller: an address register at $E880, and the register that it names at $E881.
 *
 * It counts one cycle for each pair of characters. A frame here starts with the vertical retrace
 * and takes its length from the registers as they are then. Settings with no retrace give no
 * interrupt, as on the real chip, but frames still pass. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    CBM8296_CRTC_LINE_CYCLES, /* Less one */
    CBM8296_CRTC_PAIRS_SHOWN,
    CBM8296_CRTC_LINE_SYNC_AT,
    CBM8296_CRTC_SYNC_WIDTHS,
    CBM8296_CRTC_TOTAL_ROWS, /* Less one */
    CBM8296_CRTC_EXTRA_LINES,
    CBM8296_CRTC_ROWS_SHOWN,
    CBM8296_CRTC_RETRACE_ROW,
    CBM8296_CRTC_MODE,
    CBM8296_CRTC_ROW_LINES, /* Less one */
    CBM8296_CRTC_CURSOR_FIRST_LINE,
    CBM8296_CRTC_CURSOR_LAST_LINE,
    CBM8296_CRTC_START_HIGH,
    CBM8296_CRTC_START_LOW,
    CBM8296_CRTC_CURSOR_HIGH,
    CBM8296_CRTC_CURSOR_LOW,
} Cbm8296CrtcRegister;

enum {
    CBM8296_CRTC_REGISTERS = CBM8296_CRTC_CURSOR_LOW + 1,
    CBM8296_CYCLES_PER_FRAME = 64 * 313, /* With the usual settings */
};

typedef struct {
    uint64_t retrace_ends_at, frame_ends_at;
    bool in_retrace;
    uint8_t selected;
    uint8_t registers[CBM8296_CRTC_REGISTERS];
} Cbm8296Crtc;

/* The real chip starts with any values. This one starts with 80 by 25 at 50 Hz. */
void cbm8296_crtc_power_on(Cbm8296Crtc *crtc, uint64_t cycle);

/* The cycle at which the retrace next begins or ends. */
uint64_t cbm8296_crtc_next_event(const Cbm8296Crtc *crtc);
/* Passes that event, and returns whether it began a frame. */
bool cbm8296_crtc_advance(Cbm8296Crtc *crtc);

uint8_t cbm8296_crtc_peek(const Cbm8296Crtc *crtc, uint16_t address);
void cbm8296_crtc_write(Cbm8296Crtc *crtc, uint16_t address, uint8_t value);

bool cbm8296_crtc_is_valid(const Cbm8296Crtc *crtc, uint64_t cycle);
