/* The options of `run` that only the Apple II has. */
#pragma once

#include "cli/machine-options.h"

extern const RbBoardOptions rb_apple2_options;
