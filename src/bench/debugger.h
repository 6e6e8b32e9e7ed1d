/* Stopping and stepping. With nothing set, the machine runs at full speed. */
#pragma once

#include "bench/processor.h"

enum {
    RB_ANY_SOCKET = -1
};

typedef struct {
    uint16_t address;
    int socket; /* Stops only while this one is selected. For 0, see debug/places.h. */
} RbBreakpoint;

/* A breakpoint stops before its instruction, and a watchpoint after the one that wrote. */
void rb_bench_set_breakpoint(RbBench *self, RbBreakpoint breakpoint, gboolean set);
void rb_bench_set_watchpoint(RbBench *self, uint16_t address, gboolean set);
gboolean rb_bench_has_breakpoint(RbBench *self, RbBreakpoint breakpoint);
gboolean rb_bench_has_watchpoint(RbBench *self, uint16_t address);
const GArray *rb_bench_get_breakpoints(RbBench *self); /* Of RbBreakpoint */
const GArray *rb_bench_get_watchpoints(RbBench *self); /* Of uint16_t */

/* Lets the next run leave the present instruction, even if it has a breakpoint. A stop at a
 * breakpoint, and each function below, does this by itself. */
void rb_bench_pass_breakpoint(RbBench *self);

/* Runs that many instructions, unless something stops it first, or the processor stays halted. */
RbStop rb_bench_step(RbBench *self, uint64_t count);

/* These may take any time, so they only set a goal, at which a later run ends with
 * RB_STOP_ARRIVED. Any other stop drops it. */
void rb_bench_aim_over(RbBench *self);
void rb_bench_aim_out(RbBench *self);
void rb_bench_drop_goal(RbBench *self);

typedef struct {
    RbRegisterValues registers;
    uint64_t cycles; /* From its first instruction to the end of its return. */
    gboolean clicked;
} RbCallResult;

/* A sentence if a jump to the address would be RB_STOP_STRAY_JUMP; otherwise NULL. */
char *rb_bench_check_entry(RbBench *self, uint16_t address);
/* Starts a subroutine with these registers. When it returns, the processor is put back as it was
 * and the run ends with RB_STOP_RETURNED. Fails when too many calls are unfinished. */
gboolean rb_bench_begin_call(RbBench *self, uint16_t address, RbRegisterValues arguments);
RbCallResult rb_bench_get_call_result(RbBench *self);
/* Puts the processor back without waiting for the return. */
void rb_bench_abandon_call(RbBench *self);
