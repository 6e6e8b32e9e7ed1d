/* What the flow analysis knows before an instruction, on every path that has led to it so far.
 *
 * Each bit of a register is known or not. That is enough to see that a branch is always taken,
 * that a control word leaves the RAM on, or that a pointer came out of a table in the chip. */
#pragma once

#include "cpu/m6502-opcodes.h"
#include "rom/flow.h"

enum {
    RB_SOURCE_NONE,
    RB_SOURCE_OWN_SOCKET, /* The value's socket bits are those of the running chip. */
};

typedef struct {
    uint8_t known;   /* A mask. */
    uint8_t bits;    /* 0 where unknown. */
    uint16_t source; /* One of the above, or the base of the table that it was read from. */
} RbValue;

enum {
    RB_STATE_STACK_SIZE = 4,
    RB_STATE_CELLS = 4,
    RB_DEPTH_UNKNOWN = -1,
    RB_DEPTH_BELOW = -2, /* The routine has pulled its own return address. */
};

typedef struct {
    RbValue a, x, y, p;
    RbValue stack[RB_STATE_STACK_SIZE]; /* From the top down. */
    int depth;                          /* Bytes pushed since the routine began. */
    struct {
        uint16_t address;
        RbValue value;
    } cells[RB_STATE_CELLS]; /* The latest stores to memory, newest first. */
    RbRam ram;
} RbFlowState;

static inline gboolean rb_value_is_known(RbValue value)
{
    return value.known == UINT8_MAX;
}

/* The state of the RAM, if `bit` of the value switches it on. */
static inline RbRam rb_value_ram(RbValue value, uint8_t bit)
{
    return !(value.known & bit) ? RB_RAM_UNKNOWN : value.bits & bit ? RB_RAM_ON : RB_RAM_OFF;
}

/* Keeps what is true of both. Returns whether `state` changed. */
gboolean rb_flow_state_merge(RbFlowState *state, const RbFlowState *other);

/* Applies an instruction that does not transfer control. */
void rb_flow_state_step(RbFlowState *state, const M6502Instruction *instruction,
                        const RbFlow *flow);

/* Whether a branch can go that way. If so, the state learns the flag. */
gboolean rb_flow_state_assume(RbFlowState *state, const M6502Instruction *branch, gboolean taken);

/* Goes on after a call, with the registers that the routine left. */
void rb_flow_state_resume(RbFlowState *state, const RbFlowState *callee);

RbValue rb_flow_state_pull(RbFlowState *state);
RbValue rb_flow_state_read(const RbFlowState *state, uint16_t address, const RbFlow *flow);

/* The value that an instruction adds to its address. */
RbValue rb_flow_state_index(const RbFlowState *state, const M6502Instruction *instruction);

/* Whether the address that an instruction uses is known. If it is not, `address` is the base that
 * an unknown index is added to, or 0 when even that is unknown. */
gboolean rb_flow_state_locate(const RbFlowState *state, const M6502Instruction *instruction,
                              const RbFlow *flow, uint16_t *address);

/* Whether the instruction stores to what may be the board's control register, and what it stores.
 */
gboolean rb_flow_state_writes_control(const RbFlowState *state, const M6502Instruction *instruction,
                                      const RbFlow *flow, RbControlWrite *write);
