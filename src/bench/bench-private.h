/* What the files of this folder, and of the boards' folders, share. */
#pragma once

#include "bench/bench.h"
#include "bench/computer.h"
#include "bench/debug/goal.h"
#include "bench/debugger.h"
#include "bench/history.h"
#include "bench/rom-entries.h"
#include "bench/rules.h"

enum {
    RB_MOST_PENDING_CALLS = 8
};

/* A subroutine that the bench called, and how to put the processor back. */
typedef struct {
    RbRegisterValues registers;
    uint64_t cycles, speaker_clicks;
    unsigned mapping; /* From the computer's `map_for_call` */
} RbPendingCall;

/* Everything that goes back in time. */
typedef struct {
    RbPendingCall calls[RB_MOST_PENDING_CALLS];
    unsigned call_count;
    uint64_t chip_ran_at;   /* The cycle of the last instruction in a socket, */
    int chip_that_ran;      /* and that socket. */
    max_align_t computer[]; /* Its `state_size`, from the machine on. */
} RbState;

struct _RbBench {
    GObject parent_instance;

    const RbBoard *board;
    const RbComputer *computer;
    const RbProcessor *processor;
    RbState *state;
    void *machine, *cpu; /* These four point into `state`. */
    const uint64_t *cycles;
    const uint16_t *pc;
    void *host; /* The computer's own. */

    RbHistory *history;
    MachineProbe probe;
    gboolean seeking; /* Replaying unseen: no stops, keys or output. */
    RbStop stop;
    char *stop_message;
    int64_t time_limit;
    RbClickFunc clicked;
    gpointer click_data;
    RbLevelFunc level_changed;
    gpointer level_data;

    /* typing.c */
    GArray *keys; /* Of RbQueuedKey */
    guint keys_typed;
    uint64_t typed_at; /* The cycle at which the machine was last given one. */

    /* screen.c */
    gboolean drawing;
    void *beam_frame, *shown_frame;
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

    /* rules.c */
    RbRuleWatch *rules;
};

/* What the processor would read, with no side effect. */
static inline uint8_t rb_bench_read(RbBench *self, uint16_t address)
{
    return self->computer->memory->peek(self->machine, address);
}

/* The low byte comes first. */
static inline uint16_t rb_bench_read_word(RbBench *self, uint16_t address)
{
    return (uint16_t)(rb_bench_read(self, address) | rb_bench_read(self, address + 1) << 8);
}

/* bench.c */
RbStop rb_bench_advance(RbBench *self, uint64_t end, gboolean until_waiting);
void rb_bench_request_stop(RbBench *self, RbStop stop, char *message);
void rb_bench_emit_moved(RbBench *self);

/* controls.c: ends a change by resetting the machine, or by switching it off and on. */
void rb_bench_end_with_restart(RbBench *self, gboolean power_lost);
/* Copies `chosen`, or if that is NULL the built-in ROMs, and cycles the power if any is new. */
void rb_bench_replace_roms(RbBench *self, const RbRomPart *parts, GBytes *chosen);
void rb_copy_built_in(const RbRomPart *parts, void *machine);
void rb_copy_firmware(const char *path, void *to, size_t size);

/* screen.c: the beam has finished `beam_frame`. */
void rb_bench_show_frame(void *bench);

/* typing.c: the cycle at which to look again, or UINT64_MAX when no key is queued. */
uint64_t rb_bench_get_typing_deadline(RbBench *self);
/* Whether a busy program has had long enough since that cycle to take a key, or to ask for one. */
gboolean rb_bench_is_key_overdue(RbBench *self, uint64_t since);
void rb_bench_type_next_key(RbBench *self);

/* debugger.c */
void rb_bench_set_traps(RbBench *self);
void rb_bench_finish_call(RbBench *self);
