/* The findings about a CPC ROM. docs/cpc-roms.md explains each rule. */
#pragma once

#include "rom/check.h"

void rb_cpc_check(RbCheck *check);
