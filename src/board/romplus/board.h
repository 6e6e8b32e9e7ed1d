/* Mountain Computer's ROMPLUS+ card for the Apple II. */
#pragma once

#include "board/board.h"
#include "machine/apple2/romplus-layout.h"

/* Its switches: the two inputs of the TTL connector. */
typedef enum {
    RB_PIN_1,
    RB_PIN_4,
} RbPin;

enum {
    RB_PIN_COUNT = 2
};

extern const RbBoard rb_romplus_board;
