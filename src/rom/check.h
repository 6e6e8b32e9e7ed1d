/* What a board's checks use to report to rom/findings.h. */
#pragma once

#include "rom/findings.h"

struct RbCheck {
    const RbFlow *flow;
    const RbPlacement *placement;
    GPtrArray *findings;
};

/* Adds a finding. If the rule has one at that address already, it returns that instead. */
RbFinding *rb_check_report(RbCheck *check, const char *rule, RbSeverity severity, unsigned address,
                           const char *format, ...) G_GNUC_PRINTF(5, 6);

/* Gives the finding a fix, and returns its copy of the chip for the caller to correct. */
uint8_t *rb_check_offer(RbCheck *check, RbFinding *finding, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Whether the chip is blank, which it then reports. */
gboolean rb_check_blank(RbCheck *check);
