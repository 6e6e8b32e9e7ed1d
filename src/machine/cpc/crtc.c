#include "machine/cpc/crtc.h"

#include <string.h>

#include "machine/least.h"

enum {
    ADDRESS_MASK = 0x3FFF,
    LINE_MASK = 0x1F,
    ROW_MASK = 0x7F,
    SELECT_MASK = 0x1F,
    LONGEST_VSYNC = 16, /* For a width of 0 */
    DISPLAY_OFF = 0x30, /* In the mode register */
};

static const uint8_t register_masks[CPC_CRTC_REGISTERS] = {
    0xFF, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0x7F, 0x7F, 0xF3, 0x1F, 0x7F, 0x1F, 0x3F, 0xFF, 0x3F, 0xFF,
};

static const uint8_t usual_registers[CPC_CRTC_REGISTERS] = {
    [CPC_CRTC_LAST_COLUMN] = 63,   [CPC_CRTC_COLUMNS_SHOWN] = 40, [CPC_CRTC_HSYNC_COLUMN] = 46,
    [CPC_CRTC_SYNC_WIDTHS] = 0x8E, [CPC_CRTC_LAST_ROW] = 38,      [CPC_CRTC_ROWS_SHOWN] = 25,
    [CPC_CRTC_VSYNC_ROW] = 30,     [CPC_CRTC_LAST_LINE] = 7,      [CPC_CRTC_START_HIGH] = 0x30,
};

uint16_t cpc_crtc_start_address(const CpcCrtc *crtc)
{
    return (uint16_t)(crtc->registers[CPC_CRTC_START_HIGH] << 8 |
                      crtc->registers[CPC_CRTC_START_LOW]);
}

static void begin_row(CpcCrtc *crtc, unsigned row)
{
    const uint8_t vsync_width = crtc->registers[CPC_CRTC_SYNC_WIDTHS] >> 4;

    crtc->row = row & ROW_MASK;
    crtc->line = 0;
    crtc->row_address = crtc->next_row_address;
    if (crtc->row == crtc->registers[CPC_CRTC_ROWS_SHOWN])
        crtc->past_rows = true;
    if (crtc->row == crtc->registers[CPC_CRTC_VSYNC_ROW] && crtc->vsync_left == 0)
        crtc->vsync_left = vsync_width ? vsync_width : LONGEST_VSYNC;
}

static void begin_frame(CpcCrtc *crtc)
{
    crtc->past_rows = false;
    crtc->next_row_address = cpc_crtc_start_address(crtc);
    begin_row(crtc, 0);
}

void cpc_crtc_power_on(CpcCrtc *crtc)
{
    memset(crtc, 0, sizeof *crtc);
    memcpy(crtc->registers, usual_registers, sizeof crtc->registers);
    begin_frame(crtc);
}

static void begin_line(CpcCrtc *crtc)
{
    const bool ends_row =
        crtc->extra_lines_left == 0 && crtc->line == crtc->registers[CPC_CRTC_LAST_LINE];
    const bool ends_rows = ends_row && crtc->row == crtc->registers[CPC_CRTC_LAST_ROW];
    const bool ends_extra_lines = crtc->extra_lines_left != 0 && --crtc->extra_lines_left == 0;

    crtc->column = 0;
    crtc->past_columns = false;
    if (crtc->vsync_left != 0)
        crtc->vsync_left--;
    if (ends_rows)
        crtc->extra_lines_left = crtc->registers[CPC_CRTC_EXTRA_LINES];
    if (ends_extra_lines || (ends_rows && crtc->extra_lines_left == 0))
        begin_frame(crtc);
    else if (ends_row)
        begin_row(crtc, crtc->row + 1U);
    else
        crtc->line = (crtc->line + 1) & LINE_MASK;
}

/* From 1 to 256: a counter that has passed its register goes all the way round. */
static unsigned count_to_column(const CpcCrtc *crtc, unsigned column)
{
    return (uint8_t)(column - crtc->column - 1) + 1U;
}

static unsigned count_to_line_end(const CpcCrtc *crtc)
{
    return count_to_column(crtc, crtc->registers[CPC_CRTC_LAST_COLUMN] + 1U);
}

static uint8_t hsync_width(const CpcCrtc *crtc)
{
    return crtc->registers[CPC_CRTC_SYNC_WIDTHS] & 0x0F;
}

unsigned cpc_crtc_count_steady(const CpcCrtc *crtc)
{
    const unsigned to_border = count_to_column(crtc, crtc->registers[CPC_CRTC_COLUMNS_SHOWN]);
    const unsigned to_hsync_edge =
        crtc->hsync_left ? crtc->hsync_left
                         : count_to_column(crtc, crtc->registers[CPC_CRTC_HSYNC_COLUMN]);

    return least(count_to_line_end(crtc), least(to_border, to_hsync_edge));
}

unsigned cpc_crtc_count_to_hsync_end(const CpcCrtc *crtc)
{
    const unsigned column = crtc->registers[CPC_CRTC_HSYNC_COLUMN];

    if (crtc->hsync_left != 0)
        return crtc->hsync_left;
    return least(count_to_column(crtc, column), count_to_line_end(crtc) + column) +
           hsync_width(crtc);
}

void cpc_crtc_advance(CpcCrtc *crtc, unsigned characters)
{
    if (characters == count_to_line_end(crtc))
        begin_line(crtc);
    else
        crtc->column = (uint8_t)(crtc->column + characters);

    if (crtc->column == crtc->registers[CPC_CRTC_COLUMNS_SHOWN]) {
        crtc->past_columns = true;
        if (crtc->line == crtc->registers[CPC_CRTC_LAST_LINE])
            crtc->next_row_address = (crtc->row_address + crtc->column) & ADDRESS_MASK;
    }
    if (crtc->hsync_left != 0)
        crtc->hsync_left = (uint8_t)(crtc->hsync_left - characters);
    else if (crtc->column == crtc->registers[CPC_CRTC_HSYNC_COLUMN])
        crtc->hsync_left = hsync_width(crtc);
}

bool cpc_crtc_shows_border(const CpcCrtc *crtc)
{
    return crtc->past_columns || crtc->past_rows ||
           (crtc->registers[CPC_CRTC_MODE] & DISPLAY_OFF) == DISPLAY_OFF;
}

uint8_t cpc_crtc_read(const CpcCrtc *crtc)
{
    return crtc->selected >= CPC_CRTC_START_HIGH && crtc->selected < CPC_CRTC_REGISTERS
               ? crtc->registers[crtc->selected]
               : 0;
}

void cpc_crtc_select(CpcCrtc *crtc, uint8_t value)
{
    crtc->selected = value & SELECT_MASK;
}

void cpc_crtc_write(CpcCrtc *crtc, uint8_t value)
{
    if (crtc->selected < CPC_CRTC_REGISTERS)
        crtc->registers[crtc->selected] = value & register_masks[crtc->selected];
}

bool cpc_crtc_is_valid(const CpcCrtc *crtc)
{
    for (unsigned i = 0; i < CPC_CRTC_REGISTERS; i++) {
        if (crtc->registers[i] & ~register_masks[i])
            return false;
    }
    return true;
}
