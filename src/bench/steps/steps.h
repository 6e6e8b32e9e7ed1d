/* The steps that `rombench-cli run` and the debugger's console take. docs/command-line.md lists
 * them. A step is parsed first, so that a script with a mistake in it runs no step at all. */
#pragma once

#include "bench/bench.h"

#define RB_STEP_ERROR (rb_step_error_quark())
GQuark rb_step_error_quark(void);

/* An error of another domain is about a file. */
typedef enum {
    RB_STEP_ERROR_USAGE,
    RB_STEP_ERROR_FAILED, /* An expectation was not met. */
} RbStepError;

typedef struct RbStep RbStep;

/* Where a step's lines go. */
typedef struct {
    GString *results;
    GString *messages;
} RbStepOutput;

RbStep *rb_step_parse(const RbBoard *board, const char *line, GError **error);
void rb_step_free(RbStep *step);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RbStep, rb_step_free)
const char *rb_step_get_name(const RbStep *step);
/* The switch that it sets, or -1. */
int rb_step_get_switch(const RbStep *step);

/* Appends the steps of a script: one a line, with blank lines and # comments. */
gboolean rb_steps_read_script(const RbBoard *board, const char *path, GPtrArray *steps,
                              GError **error);

gboolean rb_step_run(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error);

/* Runs until the machine waits for a key, at most ten emulated seconds. Time in which a disk
 * or a tape is moving is extra, up to five minutes. */
void rb_steps_settle(RbBench *bench, RbStepOutput *output);

/* How each of the board's steps is written, one a line. */
char *rb_steps_describe(const RbBoard *board);
