/* A ROM board on the expansion port of an Amstrad CPC 6128. A socket's number is its ROM's. */
#pragma once

#include "board/board.h"
#include "machine/cpc/layout.h"

extern const RbBoard rb_cpc_board;
