/* The flow analysis of a CPC ROM, which starts at the jump block's targets. */
#pragma once

#include "rom/cpc/table.h"
#include "rom/flow.h"

extern const RbFlowRules rb_cpc_flow_rules;

/* `coverage` is as for rb_flow_follow(). The flow's table is the jump block, as far as it has only
 * jumps. */
RbFlow *rb_cpc_follow(RbRom rom, const uint8_t *coverage);
