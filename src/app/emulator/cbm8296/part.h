/* The CBM 8296's share of the emulator window. */
#pragma once

#include "app/emulator/part.h"

extern const RbEmulatorPart rb_cbm8296_emulator;
