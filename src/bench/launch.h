/* Starts one of a chip's entries as a person would, from the keyboard, whatever the machine is
 * doing. It gets to an empty line at a prompt by the gentlest way that works, and types the
 * command. Each board's launch.c has the details. */
#pragma once

#include "bench/bench.h"

typedef enum {
    RB_LAUNCH_IDLE,
    RB_LAUNCH_SEEKING_PROMPT,
    RB_LAUNCH_ACTIVATING,
    RB_LAUNCH_COMMANDING,
    RB_LAUNCH_IN_ENTRY,
} RbLaunchStage;

enum {
    RB_LAUNCH_PARAMETERS_SIZE = 2048, /* Far more than any computer's line holds. */
};

/* Zero it to make it idle. */
typedef struct {
    RbLaunchStage stage;
    int socket, entry;
    unsigned interruptions; /* How many ways to a prompt have been tried. */
    uint64_t stage_began;   /* In cycles */
    uint64_t call;          /* Its number in the board's log of calls, if there is one. */
    char parameters[RB_LAUNCH_PARAMETERS_SIZE];
} RbLaunch;

/* Entries count from 0; on the CPC, -1 is a foreground ROM's first name. `parameters` may be NULL.
 * It is UTF-8 text such as `1,"two"`, for a board whose commands take any. */
void rb_launch_begin(RbLaunch *launch, RbBench *bench, int socket, int entry,
                     const char *parameters);
/* Call it after every frame or so of running. After a failure the launch is idle. */
gboolean rb_launch_continue(RbLaunch *launch, RbBench *bench, GError **error);

/* For the boards. */
void rb_launch_enter(RbLaunch *launch, RbBench *bench, RbLaunchStage stage);
/* Whether the machine waits for a key, or has had long enough in this stage to come back for one.
 * A slow stage may allow more `cycles` than that. */
gboolean rb_launch_has_settled(const RbLaunch *launch, RbBench *bench, uint64_t cycles);
/* Translated: why a launch gives up, on a computer whose reset loses the program. */
const char *rb_launch_explain_no_reset(void);
