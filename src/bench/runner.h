/* A bench that runs by itself on the main loop, in step with the clock and with a project.
 *
 * It runs in slices of a few milliseconds, so the loop stays free at any speed. It starts paused.
 * While it is paused, anyone may step the bench or move it through its history. In the past it
 * takes nothing from the project or the keyboard, since that would replace the future; resuming
 * forgets the future and applies the project again.
 *
 * Properties: "paused"; "speed", a percentage or RB_SPEED_UNLIMITED; and the read-only
 * "active-socket", which is the one that is selected, or was in the last slice, or 0.
 *
 * Signals:
 *
 *   "updated"                        The machine ran or moved, and its frame is up to date.
 *   "stopped" (RbStop stop)          A run ended early, so the runner has paused.
 *                                    rb_bench_get_stop_message() may say more.
 *   "launch-failed" (char *message)  rb_runner_start_entry() came to nothing.
 */
#pragma once

#include "bench/bench.h"
#include "bench/pacer.h"
#include "project/project.h"

#define RB_TYPE_RUNNER (rb_runner_get_type())
G_DECLARE_FINAL_TYPE(RbRunner, rb_runner, RB, RUNNER, GObject)

/* Takes a slice's sound at RB_SAMPLE_RATE, with a `count` of 0 for silence. No two clocks agree, so
 * it returns how many samples it wants from now on for each one that is due: about 1. */
typedef double (*RbSoundOutput)(const int16_t *samples, size_t count, gpointer data);

RbRunner *rb_runner_new(RbProject *project);

RbBench *rb_runner_get_bench(RbRunner *self);
RbProject *rb_runner_get_project(RbRunner *self);

gboolean rb_runner_get_paused(RbRunner *self);
void rb_runner_set_paused(RbRunner *self, gboolean paused);
unsigned rb_runner_get_speed(RbRunner *self);
void rb_runner_set_speed(RbRunner *self, unsigned speed);
int rb_runner_get_active_socket(RbRunner *self);

/* `output` may be NULL. There is no sound at the unlimited speed. */
void rb_runner_set_sound_output(RbRunner *self, RbSoundOutput output, gpointer data);

/* As rb_bench_press_key(), but a running machine answers before this returns. */
void rb_runner_press_key(RbRunner *self, uint8_t key);
/* These three also resume. See launch.h for the last; entries count from 0. */
void rb_runner_press_reset(RbRunner *self);
void rb_runner_cycle_power(RbRunner *self);
void rb_runner_start_entry(RbRunner *self, int socket, int entry, const char *parameters);
/* Resumes, and starts afresh in some way of the board's own. */
void rb_runner_restart(RbRunner *self, void (*how)(RbBench *bench));
