/* What the files of this folder share. */
#pragma once

#include "bench/bench.h"
#include "bench/card-rules.h"
#include "bench/card-trace.h"
#include "bench/debugger.h"
#include "bench/history.h"
#include "bench/media/media.h"
#include "bench/rom-entries.h"

enum {
    RB_MOST_PENDING_CALLS = 8
};

/* A subroutine that the bench called, and how to put the processor back. */
typedef struct {
    M6502Registers registers;
    uint64_t cycles, speaker_clicks;
} RbPendingCall;

/* Everything that goes back in time. */
typedef struct {
    Apple2 machine;
    RbCardTrace trace;
    RbPendingCall calls[RB_MOST_PENDING_CALLS];
    unsigned call_count;
} RbState;

/* A reason to look at every instruction. */
typedef enum {
    RB_GOAL_NONE,
    RB_GOAL_COUNT,  /* Stop after `remaining` instructions. */
    RB_GOAL_RETURN, /* Stop once a return has taken the stack pointer above `stack`. */
    RB_GOAL_LEAVE,  /* The same, but `stack` follows what the routine itself pulls. */
} RbGoalKind;

typedef struct {
    RbGoalKind kind;
    uint64_t remaining;
    uint8_t stack;
    bool returning; /* The last instruction was RTS or RTI. */
} RbGoal;

struct _RbBench {
    GObject parent_instance;

    RbState *state;
    Apple2 *machine; /* In `state` */
    RbHistory *history;
    Apple2Host host;
    MachineProbe probe;
    gboolean seeking; /* Replaying unseen: no stops, keys or output. */
    RbStop stop;
    char *stop_message;
    int64_t time_limit;

    /* typing.c */
    GByteArray *keys;
    guint keys_typed;

    /* screen.c */
    Apple2Frame beam_frame, shown_frame;
    uint64_t frame_serial;

    /* debugger.c */
    GArray *breakpoints, *watchpoints;
    RbGoal goal;
    uint64_t resume_cycle; /* The breakpoint at this cycle and address has had its turn. */
    uint16_t resume_address;
    uint16_t instruction_address; /* Of the last one on a trapped page. */
    RbCallResult call_result;
    RbRomEntries *rom_entries;

    /* time-travel.c */
    int sought_address; /* Or -1 */
    uint64_t sought_write_cycle;

    /* card-rules.c */
    RbRuleWatch *rules;

    RbMedia media;
};

/* bench.c */
RbStop rb_bench_advance(RbBench *self, uint64_t end, gboolean until_waiting);
void rb_bench_request_stop(RbBench *self, RbStop stop, char *message);
void rb_bench_emit_moved(RbBench *self);

/* typing.c: the cycle at which to look again, or UINT64_MAX when no key is queued. */
uint64_t rb_bench_get_typing_deadline(RbBench *self);
void rb_bench_type_next_key(RbBench *self);

/* debugger.c */
void rb_bench_set_traps(RbBench *self);
void rb_bench_finish_call(RbBench *self);
