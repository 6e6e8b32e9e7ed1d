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

/* The sockets are wired for a 27128, which is read with pin 27 (/PGM) and pin 1 (Vpp) at 5 V. A
 * 2764 leaves pin 26 unconnected, and a 27256 takes pin 27 for A14, so both go straight in. */
static const char write_enable[] =
    N_("Pin 27 of this device enables writing. Check that the socket holds it at 5 V, as a 27128 "
       "needs, and that no switch takes it low.");
static const char address_on_vpp[] =
    N_("Pin 1 of a 27512 is an address line, where a 27128 has Vpp. Either level will do, but the "
       "socket must not leave it open.");
static const char one_for_all[] =
    N_("This device has 32 pins, for a board that keeps ROM n at n × 16K in one chip. The place of "
       "ROM 0 is left erased, so the board must not answer for it.");

static const RbDevice devices[] = {
    {"27128", 0x4000},
    {"2764", 0x2000},
    {"28C64", 0x2000, write_enable},
    {"27256", 0x8000},
    {"28C256", 0x8000, write_enable},
    {"27512", 0x10000, address_on_vpp},
    {"27C010", 0x20000, one_for_all, .holds_board = TRUE},
    {"39SF010", 0x20000, one_for_all, .holds_board = TRUE},
    {"27C020", 0x40000, one_for_all, .holds_board = TRUE},
    {"39SF020", 0x40000, one_for_all, .holds_board = TRUE},
    {NULL},
};

const RbBoard rb_cpc_board = {
    .kind = RB_BOARD_CPC,
    .id = "cpc",
    .name = "Amstrad CPC",
    .computer = "Amstrad CPC",
    .basic = "BASIC",
    .summary = N_("A board for the Amstrad CPC, with up to fifteen 16K sockets"),
    .hex_mark = '&',
    .chip_size = CPC_ROM_SIZE,
    .socket_pins = 28,
    .socket_count = G_N_ELEMENTS(sockets),
    .extra_sockets = CPC_SOCKETS - CPC_USUAL_SOCKETS,
    .sockets = sockets,
    .devices = devices,
    .takes_amsdos = TRUE,
};
