/* The CBM 8296, as the bench sees it. */
#pragma once

#include "bench/computer.h"

extern const RbComputer rb_cbm8296_computer;
