/* The ROMPLUS+'s chips: 2K at $C800, beginning with a branch table. */
#pragma once

#include "rom/format.h"

extern const RbChipFormat rb_romplus_format;
