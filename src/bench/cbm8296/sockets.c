/* The CBM 8296's two sockets, its jumpers and its lines. */
#include <string.h>

#include "bench/cbm8296/private.h"

static const uint8_t *get_chip(const void *machine, int socket)
{
    const Cbm8296Socket *chip = &((const Cbm8296 *)machine)->sockets[socket - 1];

    return chip->present ? chip->bytes : NULL;
}

static void set_chip(RbBench *bench, int socket, const uint8_t *bytes)
{
    Cbm8296Socket chip = {.present = bytes != NULL};

    if (bytes)
        memcpy(chip.bytes, bytes, sizeof chip.bytes);
    rb_bench_write(bench, &cbm_of(bench)->sockets[socket - 1], &chip, sizeof chip);
}

static int find_socket(const void *machine, uint16_t address)
{
    const Cbm8296Region region = cbm8296_region_at(machine, address);

    return region.read == CBM8296_MEMORY_SOCKET ? region.number + 1 : 0;
}

static int get_selected(const void *machine)
{
    return find_socket(machine, ((const Cbm8296 *)machine)->cpu.registers.pc);
}

static int find_active(RbBench *bench, uint64_t since)
{
    const RbCbm8296State *state = state_of(bench);
    const int socket = get_selected(bench->machine);

    return socket == 0 && state->chip_ran_at >= since ? state->chip_that_ran : socket;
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
    .get_chip = get_chip,
    .set_chip = set_chip,
    .find_socket = find_socket,
    .get_selected = get_selected,
    .find_active = find_active,
    .get_switch = get_switch,
    .set_switch = set_switch,
};
