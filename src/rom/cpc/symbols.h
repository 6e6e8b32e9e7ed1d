/* The CPC's restarts and jumpblocks, by Amstrad's names with "_" for each space. */
#pragma once

#include "rom/symbols.h"

extern const RbSymbolList rb_cpc_symbols;
