/* The Amstrad CPC, as the bench sees it. */
#pragma once

#include "bench/computer.h"

extern const RbComputer rb_cpc_computer;
