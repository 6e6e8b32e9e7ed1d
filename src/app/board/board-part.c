#include "app/board/board-part.h"

static const RbBoardPart *const parts[RB_BOARD_KINDS] = {
    [RB_BOARD_ROMPLUS] = &rb_romplus_board_part,
    [RB_BOARD_CBM8296] = &rb_cbm8296_board_part,
    [RB_BOARD_CPC] = &rb_cpc_board_part,
};

const RbBoardPart *rb_board_get_part(const RbBoard *board)
{
    return parts[board->kind];
}
