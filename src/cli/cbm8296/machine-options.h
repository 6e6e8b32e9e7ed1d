/* The options of `run` that only the CBM 8296 has. */
#pragma once

#include "cli/machine-options.h"

extern const RbBoardOptions rb_cbm8296_options;
