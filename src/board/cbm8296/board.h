/* The main board of Commodore's CBM 8296. Its switches are numbered as Cbm8296Switch. */
#pragma once

#include "board/board.h"
#include "machine/cbm8296/layout.h"

extern const RbBoard rb_cbm8296_board;
