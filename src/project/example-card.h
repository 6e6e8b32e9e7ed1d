/* The built-in examples as a project's chips. */
#pragma once

#include "firmware/examples.h"
#include "project/card.h"

RbChip *rb_chip_new_from_example(const RbBoard *board, const RbExample *example);

/* Every example in its socket. The caller clears it. */
RbCard rb_example_card_load_for_board(const RbBoard *board);
/* The same for the default board. */
RbCard rb_example_card_load(void);
