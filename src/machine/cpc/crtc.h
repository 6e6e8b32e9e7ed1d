/* The 6845 CRT controller, as Hitachi's HD6845S ("type 0") has it, without cursor or interlace.
 *
 * It counts a character each microsecond: columns make a line, lines a row, and rows and a few
 * extra lines a frame. Each counter starts again when it equals its register, so a program that
 * changes the registers as the beam passes gets what it would from the chip, to the line. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    CPC_CRTC_LAST_COLUMN,
    CPC_CRTC_COLUMNS_SHOWN,
    CPC_CRTC_HSYNC_COLUMN,
    CPC_CRTC_SYNC_WIDTHS, /* VSYNC's lines, then HSYNC's columns */
    CPC_CRTC_LAST_ROW,
    CPC_CRTC_EXTRA_LINES,
    CPC_CRTC_ROWS_SHOWN,
    CPC_CRTC_VSYNC_ROW,
    CPC_CRTC_MODE,
    CPC_CRTC_LAST_LINE,
    CPC_CRTC_CURSOR_FIRST_LINE,
    CPC_CRTC_CURSOR_LAST_LINE,
    CPC_CRTC_START_HIGH,
    CPC_CRTC_START_LOW,
    CPC_CRTC_CURSOR_HIGH,
    CPC_CRTC_CURSOR_LOW,
} CpcCrtcRegister;

enum {
    CPC_CRTC_REGISTERS = CPC_CRTC_CURSOR_LOW + 1
};

typedef struct {
    uint16_t row_address, next_row_address;
    uint8_t column, line, row;
    uint8_t extra_lines_left;       /* With this one. 0 until the last row has ended. */
    uint8_t hsync_left, vsync_left; /* In columns and in lines. 0 outside the pulse. */
    bool past_columns, past_rows;   /* Either makes border. */
    uint8_t selected;
    uint8_t registers[CPC_CRTC_REGISTERS];
} CpcCrtc;

/* The real chip starts with any values. This one starts with the firmware's, for 50 Hz. */
void cpc_crtc_power_on(CpcCrtc *crtc);

/* For how many characters, 1 at least, nothing but the address changes. */
unsigned cpc_crtc_count_steady(const CpcCrtc *crtc);
/* `characters` is no more than that. */
void cpc_crtc_advance(CpcCrtc *crtc, unsigned characters);
/* How many characters, 1 at least, are sure to pass before an HSYNC has ended. */
unsigned cpc_crtc_count_to_hsync_end(const CpcCrtc *crtc);
bool cpc_crtc_shows_border(const CpcCrtc *crtc);
uint16_t cpc_crtc_start_address(const CpcCrtc *crtc);

uint8_t cpc_crtc_read(const CpcCrtc *crtc);
void cpc_crtc_select(CpcCrtc *crtc, uint8_t value);
void cpc_crtc_write(CpcCrtc *crtc, uint8_t value);

bool cpc_crtc_is_valid(const CpcCrtc *crtc);
