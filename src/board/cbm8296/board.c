#include "board/cbm8296/board.h"

#include <glib/gi18n.h>

static const RbSocketInfo sockets[CBM8296_SOCKETS] = {
    {"9000", "UE10", CBM8296_UE10_START},
    {"A000", "UE9", CBM8296_UE9_START},
};

static const RbSwitchInfo switches[CBM8296_SWITCHES] = {
    [CBM8296_JU1] = {RB_SWITCH_JUMPER, "JU1", "Jumper JU1", N_("JU1"), N_("RAM in place of UE9")},
    [CBM8296_JU2] = {RB_SWITCH_JUMPER, "JU2", "Jumper JU2", N_("JU2"), N_("RAM in place of UE10")},
    [CBM8296_JU3] = {RB_SWITCH_JUMPER, "JU3", "Jumper JU3", N_("JU3"),
                     N_("User port bit 0 drives /RAM SEL A")},
    [CBM8296_JU4] = {RB_SWITCH_JUMPER, "JU4", "Jumper JU4", N_("JU4"),
                     N_("User port bit 1 drives /RAM SEL 9")},
    [CBM8296_JU5] = {RB_SWITCH_JUMPER, "JU5", "Jumper JU5", N_("JU5"),
                     N_("User port bit 2 drives /RAM ON")},
    [CBM8296_RAM_ON] = {RB_SWITCH_LINE, "RAMON", "Line RAM ON", N_("/RAM ON"),
                        N_("Held low: RAM in place of BASIC")},
    [CBM8296_NO_ROM] = {RB_SWITCH_LINE, "NOROM", "Line NO ROM", N_("/NO ROM"),
                        N_("Held low: every ROM is off")},
};

/* The sockets are wired for a 2332 mask ROM, with A11 on pin 18. A 2716 has its chip enable there,
 * so it answers in the lower half of the socket and nowhere else. */
static const char other_pinout[] =
    N_("A 2732 needs an adapter: these sockets are wired for a 2532, whose pins differ.");
static const char more_pins[] =
    N_("This device has 28 pins, so it needs an adapter for a socket that is wired for a 2532.");

static const RbDevice devices[] = {
    {"2532", 0x1000},
    {"2716", 0x0800},
    {"28C16", 0x0800},
    {"2732", 0x1000, other_pinout},
    {"2764", 0x2000, more_pins},
    {"28C64", 0x2000, more_pins},
    {"27128", 0x4000, more_pins},
    {"27256", 0x8000, more_pins},
    {"28C256", 0x8000, more_pins},
    {"27512", 0x10000, more_pins},
    {NULL},
};

const RbBoard rb_cbm8296_board = {
    .kind = RB_BOARD_CBM8296,
    .id = "cbm8296",
    .name = "CBM 8296",
    .computer = "CBM 8296",
    .basic = "BASIC",
    .summary = N_("Commodore’s 128K business computer, with two 4K sockets"),
    .hex_mark = '$',
    .chip_size = CBM8296_CHIP_SIZE,
    .socket_pins = 24,
    .socket_count = G_N_ELEMENTS(sockets),
    .sockets = sockets,
    .switch_count = G_N_ELEMENTS(switches),
    .switches = switches,
    .devices = devices,
    .takes_prg = TRUE,
};
