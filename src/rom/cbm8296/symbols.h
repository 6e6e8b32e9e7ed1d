/* The CBM 8296's system calls, variables and registers. */
#pragma once

#include "rom/symbols.h"

extern const RbSymbolList rb_cbm8296_symbols;
