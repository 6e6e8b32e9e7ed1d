/* The CBM 8296's two sockets, its jumpers and its lines. */
#include "bench/cbm8296/private.h"

static int find_socket(const void *machine, uint16_t address)
{
    const Cbm8296Region region = cbm8296_region_at(machine, address);

    return region.read == CBM8296_MEMORY_SOCKET ? region.number + 1 : 0;
}

static int get_selected(const void *machine)
{
    return find_socket(machine, ((const Cbm8296 *)machine)->cpu.registers.pc);
}

static gboolean get_switch(const void *machine, int index)
{
    return ((const Cbm8296 *)machine)->switches[index];
}

/* A switch that is set before the first instruction after a reset was set for that reset. */
static void set_switch(RbBench *bench, int index, gboolean closed)
{
    Cbm8296 *machine = rb_bench_begin_change(bench);

    machine->switches[index] = closed;
    if (*bench->cycles == state_of(bench)->reset_at)
        bench->computer->restart(bench, FALSE);
    rb_bench_end_change(bench);
}

const RbComputerSockets rb_cbm8296_sockets = {
    .chips = RB_CHIP_PLACES(Cbm8296, sockets),
    .find_socket = find_socket,
    .get_selected = get_selected,
    .get_switch = get_switch,
    .set_switch = set_switch,
};
