/* The checks behind rom/findings.h, and what they share. */
#pragma once

#include "rom/findings.h"

typedef struct {
    const RbFlow *flow;
    const RbPlacement *placement;
    GPtrArray *findings;
} RbCheck;

void rb_check_table(RbCheck *check);
void rb_check_release(RbCheck *check);
void rb_check_top_page(RbCheck *check);
void rb_check_scratch(RbCheck *check);
void rb_check_pair(RbCheck *check);

/* Adds a finding. If the rule has one at that address already, it returns that instead. */
RbFinding *rb_check_report(RbCheck *check, RbFindingRule rule, RbSeverity severity,
                           unsigned address, const char *format, ...) G_GNUC_PRINTF(5, 6);

/* Gives the finding a fix, and returns its copy of the chip for the caller to correct. */
uint8_t *rb_check_offer(RbCheck *check, RbFinding *finding, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
