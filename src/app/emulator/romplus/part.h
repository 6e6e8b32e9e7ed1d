/* The Apple II's share of the emulator window. */
#pragma once

#include "app/emulator/part.h"

extern const RbEmulatorPart rb_apple2_emulator;
