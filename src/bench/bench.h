/* A running machine and its past.
 *
 * It runs only inside rb_bench_run() and the functions of debugger.h and time-travel.h; the caller
 * sets the pace. Every change from outside goes through the bench, which records it, so that any
 * moment of the last two minutes can be reached again exactly. Running forward from the past
 * replays what was recorded, until the first new change replaces it.
 *
 *   controls.h  switches and chips    typing.h  keys         screen.h       text and pictures
 *   debugger.h  stops and steps       rules.h   the watch    time-travel.h  going back
 *   debug/      what a debugger's views need                 computer.h     what each board
 * supplies
 *
 * A board's folder has the functions that only its benches take.
 *
 * Signals:
 *
 *   "ran"                 rb_bench_run() is about to return.
 *   "moved"               The state is different, other than by rb_bench_run() or a small change.
 *   "stops-changed"       A breakpoint or watchpoint was set or removed.
 *   "breaches-changed"    The list of broken rules, or a count in it, is different.
 *   "media-changed"       A disk or a tape went in or out, or was saved, or failed to be.
 */
#pragma once

#include <glib-object.h>

#include "board/board.h"

#define RB_TYPE_BENCH (rb_bench_get_type())
G_DECLARE_FINAL_TYPE(RbBench, rb_bench, RB, BENCH, GObject)

/* Why a run ended. */
typedef enum {
    RB_STOP_TIME,     /* It ran as long as it was asked to. */
    RB_STOP_WAITING,  /* Every key is typed, and the machine waits for another. */
    RB_STOP_ARRIVED,  /* A step, or a step over or out, is complete. */
    RB_STOP_RETURNED, /* A subroutine from rb_bench_begin_call() returned. */
    /* The rest come with a message. */
    RB_STOP_BREAKPOINT,
    RB_STOP_WATCHPOINT,
    RB_STOP_RULE,
    RB_STOP_STRAY_JUMP, /* Into the built-in ROM, at an address that it does not offer. */
    RB_STOP_TIME_LIMIT, /* See rb_bench_set_time_limit(). */
    RB_STOP_HALTED,     /* A step found no instruction to run. */
} RbStop;

/* A machine just switched on, with the built-in firmware and empty sockets. */
RbBench *rb_bench_new(const RbBoard *board);

const RbBoard *rb_bench_get_board(RbBench *self);
/* The computer's own struct. The pointer stays valid for the life of the bench. */
const void *rb_bench_get_machine(RbBench *self);
uint64_t rb_bench_get_cycles(RbBench *self);
uint64_t rb_bench_seconds_to_cycles(RbBench *self, unsigned seconds);

/* Hears the speaker move, except while the bench seeks through its history. It may be NULL. */
typedef void (*RbClickFunc)(void *data, uint64_t cycle);
void rb_bench_set_listener(RbBench *self, RbClickFunc clicked, gpointer data);
/* The same for a sound chip, whose level changes by so many units of a sample. */
typedef void (*RbLevelFunc)(void *data, uint64_t cycle, int change);
void rb_bench_set_level_listener(RbBench *self, RbLevelFunc changed, gpointer data);

RbStop rb_bench_run(RbBench *self, uint64_t cycles);
/* Also stops, with RB_STOP_WAITING, once the machine waits for a key. */
RbStop rb_bench_run_until_waiting(RbBench *self, uint64_t cycles);
/* Whether it does so now, with no key queued. */
gboolean rb_bench_is_waiting(RbBench *self);
/* Makes any run stop soon after that g_get_monotonic_time(); 0 is never. */
void rb_bench_set_time_limit(RbBench *self, int64_t time);
/* A sentence about the last stop, if it came with a message; otherwise NULL. */
const char *rb_bench_get_stop_message(RbBench *self);

/* Between these two the caller may change anything in the machine, except set its clock back. */
void *rb_bench_begin_change(RbBench *self);
void rb_bench_end_change(RbBench *self);
/* A small change: overwrites `part`, which lies within rb_bench_get_machine(). */
void rb_bench_write(RbBench *self, const void *part, const void *value, size_t size);
/* Continues from another machine's state, with no history. */
void rb_bench_replace_machine(RbBench *self, const void *machine);
