/* The flow analysis on the CBM 8296, where the RAM that can hide a chip is the expansion. */
#pragma once

#include "rom/flow.h"

extern const RbFlowRules rb_cbm8296_flow_rules;
