/* The findings about a CPC ROM. docs/cpc-roms.md explains each rule. */
#pragma once

#include "rom/check.h"
#include "rom/cpc/draft.h"

void rb_cpc_check(RbCheck *check);

/* The rest is for the checks themselves. */
void rb_cpc_check_names(RbCheck *check, const RbCpcTable *table);
void rb_cpc_check_neighbours(RbCheck *check, const RbCpcTable *table);

/* What a message calls a vector: "|HELLO", or for the first its name in quotes. */
char *rb_cpc_check_call(const RbCheck *check, const RbCpcTable *table, int vector);

/* Offers the draft as the finding's fix, if it can be written. */
void rb_cpc_check_offer(RbCheck *check, RbFinding *finding, const RbCpcDraft *draft,
                        const char *label);
/* Offers to change a few bytes. */
void rb_cpc_check_offer_bytes(RbCheck *check, RbFinding *finding, unsigned address,
                              const uint8_t *bytes, size_t count, const char *label);
