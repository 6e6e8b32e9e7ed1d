/* The checks of a CBM 8296 chip. */
#pragma once

#include "rom/check.h"

void rb_cbm8296_check(RbCheck *check);
