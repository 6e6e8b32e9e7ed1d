/* Starts one of a chip's entries as a person would, from the keyboard, whatever the machine is
 * doing.
 *
 *   1. Gets to an empty line at the prompt of BASIC or the Monitor. It tries Ctrl-X for a
 * half-typed line, then Ctrl-C for a BASIC program, then RESET; none loses the program in memory.
 *      A disk that is at work is given time to finish.
 *   2. Activates the card, unless it has the output hook already.
 *   3. Types the command: M for a chip with hooks of its own, otherwise N.
 *   4. Once the entry has returned, drops the line, which still holds the command.
 */
#pragma once

#include "bench/bench.h"

typedef enum {
    RB_LAUNCH_IDLE,
    RB_LAUNCH_SEEKING_PROMPT,
    RB_LAUNCH_ACTIVATING,
    RB_LAUNCH_COMMANDING,
    RB_LAUNCH_IN_ENTRY,
} RbLaunchStage;

/* Zero it to make it idle. */
typedef struct {
    RbLaunchStage stage;
    int socket, entry;
    unsigned interruptions; /* How many ways to a prompt have been tried. */
    uint64_t stage_began;   /* In cycles */
    uint64_t call;          /* Its number in the card's log. */
} RbLaunch;

/* Entries count from 0. */
void rb_launch_begin(RbLaunch *launch, RbBench *bench, int socket, int entry);
/* Call it after every frame or so of running. After a failure the launch is idle. */
gboolean rb_launch_continue(RbLaunch *launch, RbBench *bench, GError **error);
