/* Records what Z80 instructions refer to, in the flow that a walker is making. */
#pragma once

#include "rom/flow.h"
#include "rom/z80/flow-state.h"

typedef struct {
    RbFlow *flow;
    GHashTable *recorded[RB_REFERENCE_FAR + 1]; /* By kind: `from` and `target`, in an integer */
} RbRecorder;

void rb_recorder_init(RbRecorder *recorder, RbFlow *flow);
void rb_recorder_clear(RbRecorder *recorder);

/* Each reference is recorded once. */
void rb_recorder_add(RbRecorder *recorder, uint16_t from, uint16_t target, RbReferenceKind kind);

/* For an instruction that does not transfer control: its constant, and what it reads of the chip.
 * What it writes goes to the RAM under the chip. */
void rb_recorder_add_operands(RbRecorder *recorder, const Z80Instruction *instruction,
                              const RbZ80State *state);
