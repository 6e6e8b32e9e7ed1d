#include "bench/launch.h"

#include <glib/gi18n.h>

#include "bench/bench-private.h"
#include "bench/typing.h"

void rb_launch_enter(RbLaunch *launch, RbBench *bench, RbLaunchStage stage)
{
    launch->stage = stage;
    launch->stage_began = rb_bench_get_cycles(bench);
}

gboolean rb_launch_has_settled(const RbLaunch *launch, RbBench *bench, uint64_t cycles)
{
    const uint64_t usual = bench->computer->clock.cycles_per_second * 3 / 4;

    return rb_bench_is_waiting(bench) || *bench->cycles - launch->stage_began > MAX(usual, cycles);
}

const char *rb_launch_explain_no_reset(void)
{
    return _("There is no prompt, and a reset would erase the BASIC program. Press Reset if you no "
             "longer need it.");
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
