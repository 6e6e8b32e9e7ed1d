/* The flow analysis of a ROMPLUS+ chip, which starts at the branch table's vectors. */
#pragma once

#include "rom/flow.h"
#include "rom/romplus/table.h"

extern const RbFlowRules rb_romplus_flow_rules;

/* `coverage` is as for rb_flow_follow(). The code at `extra`, unless that is 0, is followed too. */
RbFlow *rb_table_follow(const uint8_t *chip, const uint8_t *coverage, uint16_t extra);
/* For code that has no table yet, and begins at `start`. */
RbFlow *rb_table_follow_bare(const uint8_t *chip, uint16_t start);

/* Whether the table's length byte is valid, and agrees with what follows the table. */
static inline gboolean rb_flow_trusts_length(const RbFlow *flow)
{
    return rb_table_length_is_valid(flow->chip) && flow->table_end == rb_table_end(flow->chip);
}
