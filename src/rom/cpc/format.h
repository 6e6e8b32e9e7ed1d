/* The CPC's ROMs: the initialisation entry is their one hook, and each bar command is an entry. */
#pragma once

#include "rom/format.h"

extern const RbChipFormat rb_cpc_format;
