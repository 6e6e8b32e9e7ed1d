/* Private to the bench: a reason to look at every instruction, and where that ends. */
#pragma once

#include <stdbool.h>

#include "bench/bench.h"

typedef enum {
    RB_GOAL_NONE,
    RB_GOAL_COUNT,  /* Stop after `remaining` instructions. */
    RB_GOAL_NEXT,   /* Stop after one, with all its rounds if it repeats. */
    RB_GOAL_RETURN, /* Stop once a return has taken the top of the stack above `stack`. */
    RB_GOAL_LEAVE,  /* The same, but `stack` follows what the routine itself pulls. */
} RbGoalKind;

/* From RB_GOAL_NEXT on, nothing counts during a detour: an interrupt, or a call from a routine that
 * has pulled its own return address, whose return would look like that routine's. */
typedef struct {
    RbGoalKind kind;
    uint64_t remaining;
    unsigned stack;

    bool begun;
    uint16_t address;                           /* Of the last instruction that counted, */
    bool returning, repeating, starting_detour; /* and what that did. */
    bool interrupted;                           /* Since the last instruction */

    unsigned detour;     /* The top of the stack as it began, or 0. */
    bool leaving_detour; /* Its last instruction was a return. */
} RbGoal;

/* The machine's probe calls these: the first before each instruction, and the second if that
 * instruction is then to run. */
gboolean rb_bench_reaches_goal(RbBench *self);
void rb_bench_note_instruction(RbBench *self);
void rb_bench_note_interrupt(RbBench *self, uint16_t from);
