/* Finds where a call comes back to, by running it.
 *
 * A routine may pull its return address, read the text or the arguments that follow the JSR, and
 * return to the byte after them. No rule about terminators covers every such routine, so the call
 * is run on a processor of its own, with empty memory and a system ROM that returns at once. */
#pragma once

#include "rom/flow.h"

/* The address at which the caller of the JSR at `call` goes on, or 0 if it did not. */
uint16_t rb_rehearse_call(const RbFlow *flow, uint16_t call);
