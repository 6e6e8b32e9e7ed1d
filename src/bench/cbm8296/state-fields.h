/* What a saved state of the CBM 8296 holds. A new member of Cbm8296 needs a line in the table, a
 * new RB_STATE_VERSION, and a value for it when an older file is read. */
#pragma once

#include "image/state.h"

extern const RbStateLayout rb_cbm8296_state_layout;
