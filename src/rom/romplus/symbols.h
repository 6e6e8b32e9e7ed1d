/* The Apple II's Monitor and BASIC entries, Monitor variables and soft switches. */
#pragma once

#include "rom/symbols.h"

extern const RbSymbolList rb_apple2_symbols;
