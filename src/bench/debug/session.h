/* What a debugger's views share: a runner, a disassembler, and the things that a person does to
 * them. Whatever steps or goes back pauses the runner first.
 *
 * A change made in the past replaces the future, and so does an edit of a chip in the project.
 *
 * Signals:
 *
 *   "changed"   Anything is different. It comes from the main loop, and while the machine runs
 *               only a few times a second. */
#pragma once

#include "bench/debug/disassembler.h"
#include "bench/rules.h"
#include "bench/runner.h"

#define RB_TYPE_DEBUG_SESSION (rb_debug_session_get_type())
G_DECLARE_FINAL_TYPE(RbDebugSession, rb_debug_session, RB, DEBUG_SESSION, GObject)

RbDebugSession *rb_debug_session_new(RbRunner *runner);

RbRunner *rb_debug_session_get_runner(RbDebugSession *self);
RbBench *rb_debug_session_get_bench(RbDebugSession *self);
RbDisassembler *rb_debug_session_get_disassembler(RbDebugSession *self);
gboolean rb_debug_session_is_paused(RbDebugSession *self);
/* "Running", "Paused", or a sentence that says why it stopped. */
const char *rb_debug_session_get_status(RbDebugSession *self);

void rb_debug_session_step_into(RbDebugSession *self);
/* If the routine takes long, these let the runner run, and it pauses on arrival. */
void rb_debug_session_step_over(RbDebugSession *self);
void rb_debug_session_step_out(RbDebugSession *self);

/* Fails if it reaches the start of the history first, and stays there. */
gboolean rb_debug_session_step_back(RbDebugSession *self, uint64_t count, GError **error);
gboolean rb_debug_session_back_to_write(RbDebugSession *self, uint16_t address, GError **error);
/* Goes to just before the instruction that first broke the rule. */
gboolean rb_debug_session_back_to_breach(RbDebugSession *self, const RbBreach *breach,
                                         GError **error);
void rb_debug_session_seek(RbDebugSession *self, uint64_t cycle);

/* Writes to RAM or a switch as the processor would. Bytes of a chip become an edit of the project,
 * which can be undone. Other ROMs are refused, and then nothing is written. */
gboolean rb_debug_session_write(RbDebugSession *self, int socket, uint16_t address,
                                const uint8_t *bytes, size_t count, GError **error);

/* Takes one of the command line's steps, or "help", and returns what it printed. An address may be
 * a label. "continue" lets the runner run, and a step that keeps the caller waiting for seconds is
 * stopped. */
char *rb_debug_session_take_step(RbDebugSession *self, const char *line, GError **error);

/* Sets a byte for each of the chip's in the project: whether an instruction has begun there. */
void rb_debug_session_get_coverage(RbDebugSession *self, int socket, uint8_t *begun);
