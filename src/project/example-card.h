/* The built-in examples as a project's chips. */
#pragma once

#include "firmware/examples.h"
#include "project/card.h"

RbChip *rb_chip_new_from_example(const RbBoard *board, const RbExample *example);

/* Every example in its socket. The caller clears it. */
RbCard rb_example_card_load(const RbBoard *board);
