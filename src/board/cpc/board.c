#include "board/cpc/board.h"

#include <glib/gi18n.h>

static const RbSocketInfo sockets[CPC_SOCKETS] = {
    {"1", "1", CPC_UPPER_ROM_START},   {"2", "2", CPC_UPPER_ROM_START},
    {"3", "3", CPC_UPPER_ROM_START},   {"4", "4", CPC_UPPER_ROM_START},
    {"5", "5", CPC_UPPER_ROM_START},   {"6", "6", CPC_UPPER_ROM_START},
    {"7", "7", CPC_UPPER_ROM_START},   {"8", "8", CPC_UPPER_ROM_START},
    {"9", "9", CPC_UPPER_ROM_START},   {"10", "10", CPC_UPPER_ROM_START},
    {"11", "11", CPC_UPPER_ROM_START}, {"12", "12", CPC_UPPER_ROM_START},
    {"13", "13", CPC_UPPER_ROM_START}, {"14", "14", CPC_UPPER_ROM_START},
    {"15", "15", CPC_UPPER_ROM_START},
};

static const RbDevice devices[] = {
    {"27128", 0x4000},  {"2764", 0x2000}, {"28C64", 0x2000}, {"27256", 0x8000}, {"28C256", 0x8000},
    {"27512", 0x10000}, {NULL},
};

const RbBoard rb_cpc_board = {
    .kind = RB_BOARD_CPC,
    .id = "cpc",
    .name = "CPC ROM",
    .computer = "Amstrad CPC",
    .basic = "BASIC",
    .summary = N_("A ROM board for the Amstrad CPC 6128, with up to fifteen 16K sockets"),
    .hex_mark = '&',
    .chip_size = CPC_ROM_SIZE,
    .socket_pins = 28,
    .socket_count = G_N_ELEMENTS(sockets),
    .extra_sockets = CPC_SOCKETS - CPC_USUAL_SOCKETS,
    .sockets = sockets,
    .devices = devices,
    .takes_amsdos = TRUE,
};
