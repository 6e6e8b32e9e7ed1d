#include "bench/launch.h"

#include "bench/bench-private.h"
#include "bench/typing.h"

void rb_launch_enter(RbLaunch *launch, RbBench *bench, RbLaunchStage stage)
{
    launch->stage = stage;
    launch->stage_began = rb_bench_get_cycles(bench);
}

void rb_launch_begin(RbLaunch *launch, RbBench *bench, int socket, int entry,
                     const char *parameters)
{
    /* An earlier launch may have left half a line, which this one will find. */
    rb_bench_cancel_typing(bench);
    *launch = (RbLaunch){.socket = socket, .entry = entry};
    g_strlcpy(launch->parameters, parameters ? parameters : "", sizeof launch->parameters);
    rb_launch_enter(launch, bench, RB_LAUNCH_SEEKING_PROMPT);
}

gboolean rb_launch_continue(RbLaunch *launch, RbBench *bench, GError **error)
{
    if (launch->stage == RB_LAUNCH_IDLE || bench->computer->continue_launch(launch, bench, error))
        return TRUE;
    launch->stage = RB_LAUNCH_IDLE;
    return FALSE;
}
