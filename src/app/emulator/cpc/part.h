/* The Amstrad CPC's share of the emulator window. */
#pragma once

#include "app/emulator/part.h"

extern const RbEmulatorPart rb_cpc_emulator;
