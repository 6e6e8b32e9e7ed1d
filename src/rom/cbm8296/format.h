/* The CBM 8296's chips: 4K at $9000 or $A000, with no table.
 *
 * SYS starts a chip at its first address. Many begin with a run of JMPs, and then each of those is
 * an entry. A chip that holds data, or the second half of a program, may have no entry at all. */
#pragma once

#include "rom/format.h"

extern const RbChipFormat rb_cbm8296_format;
