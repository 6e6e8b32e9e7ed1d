#include "bench/computer.h"

#include "bench/cbm8296/computer.h"
#include "bench/cpc/computer.h"
#include "bench/romplus/computer.h"

const RbComputer *rb_computer_get(const RbBoard *board)
{
    static const RbComputer *const computers[RB_BOARD_KINDS] = {
        [RB_BOARD_ROMPLUS] = &rb_apple2_computer,
        [RB_BOARD_CBM8296] = &rb_cbm8296_computer,
        [RB_BOARD_CPC] = &rb_cpc_computer,
    };

    return computers[board->kind];
}
