/* What a saved state of the Apple II holds. A new member of Apple2 needs a line in the table, a new
 * RB_STATE_VERSION, and a value for it when an older file is read. */
#pragma once

#include "image/state.h"

extern const RbStateLayout rb_apple2_state_layout;
