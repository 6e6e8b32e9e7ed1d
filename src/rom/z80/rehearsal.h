/* Finds where a call comes back to, by running it.
 *
 * A routine may take its return address, read the text or the arguments that follow the CALL, and
 * return to the byte after them. No rule about terminators covers every such routine, so the call
 * is run on a processor of its own, with empty memory and a system that returns at once. */
#pragma once

#include "rom/flow.h"

typedef struct RbZ80Stage RbZ80Stage;

/* A stage has only so much patience, for all its rehearsals together. */
RbZ80Stage *rb_z80_stage_new(const RbFlow *flow);
void rb_z80_stage_free(RbZ80Stage *stage);

/* The address at which the caller of the three-byte CALL at `call` goes on, or 0 if it did not. */
uint16_t rb_z80_rehearse_call(RbZ80Stage *stage, uint16_t call, uint16_t routine);
