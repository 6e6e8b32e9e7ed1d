#include "board/romplus/board.h"

#include <glib/gi18n.h>

static const RbSocketInfo sockets[ROMPLUS_SOCKETS] = {
    {"1", "1", ROMPLUS_CHIP_START}, {"2", "2", ROMPLUS_CHIP_START}, {"3", "3", ROMPLUS_CHIP_START},
    {"4", "4", ROMPLUS_CHIP_START}, {"5", "5", ROMPLUS_CHIP_START}, {"6", "6", ROMPLUS_CHIP_START},
};

static const RbSwitchInfo switches[RB_PIN_COUNT] = {
    [RB_PIN_1] = {RB_SWITCH_LINE, "1", "Pin 1", N_("Pin 1"), .rewirable = TRUE},
    [RB_PIN_4] = {RB_SWITCH_LINE, "4", "Pin 4", N_("Pin 4"), .rewirable = TRUE},
};

static const RbDevice devices[] = {
    {"2716", 0x0800},  {"28C16", 0x0800}, {"2732", 0x1000},   {"2764", 0x2000},   {"28C64", 0x2000},
    {"27128", 0x4000}, {"27256", 0x8000}, {"28C256", 0x8000}, {"27512", 0x10000}, {NULL},
};

const RbBoard rb_romplus_board = {
    .kind = RB_BOARD_ROMPLUS,
    .id = "romplus",
    .name = "ROMPLUS+",
    .computer = "Apple II",
    .basic = "Applesoft",
    .summary = N_("Mountain Computer’s card for the Apple II, with six 2K sockets"),
    .hex_mark = '$',
    .chip_size = ROMPLUS_CHIP_SIZE,
    .socket_pins = 24,
    .socket_count = G_N_ELEMENTS(sockets),
    .sockets = sockets,
    .switch_count = G_N_ELEMENTS(switches),
    .switches = switches,
    .slots = {ROMPLUS_FIRST_SLOT, ROMPLUS_LAST_SLOT, ROMPLUS_DEFAULT_SLOT},
    .devices = devices,
};
