/* The Apple II with its ROMPLUS+, as the bench sees it. */
#pragma once

#include "bench/computer.h"

extern const RbComputer rb_apple2_computer;
