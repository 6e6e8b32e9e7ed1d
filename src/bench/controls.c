#include "bench/controls.h"

#include <string.h>

#include "bench/bench-private.h"
#include "bench/typing.h"
#include "firmware/firmware.h"

void rb_bench_end_with_restart(RbBench *self, gboolean power_lost)
{
    self->computer->restart(self, power_lost);
    self->state->call_count = 0;
    self->goal.kind = RB_GOAL_NONE;
    rb_bench_cancel_typing(self);
    rb_bench_end_change(self);
}

void rb_bench_press_reset(RbBench *self)
{
    rb_bench_begin_change(self);
    rb_bench_end_with_restart(self, FALSE);
}

void rb_bench_cycle_power(RbBench *self)
{
    rb_bench_begin_change(self);
    rb_bench_end_with_restart(self, TRUE);
}

int rb_bench_get_slot(RbBench *self)
{
    return rb_board_has_slots(self->board) ? self->computer->sockets->get_slot(self->machine) : 0;
}

void rb_bench_set_slot(RbBench *self, int slot)
{
    g_return_if_fail(slot >= self->board->slots.first && slot <= self->board->slots.last);

    if (slot != rb_bench_get_slot(self))
        self->computer->sockets->set_slot(self, slot);
}

const uint8_t *rb_bench_get_chip(RbBench *self, int socket)
{
    if (!rb_board_has_socket(self->board, socket))
        return NULL;
    return self->computer->sockets->get_chip(self->machine, socket);
}

void rb_bench_set_chip(RbBench *self, int socket, const uint8_t *bytes)
{
    g_return_if_fail(rb_board_has_socket(self->board, socket));

    const uint8_t *installed = rb_bench_get_chip(self, socket);

    if (installed && bytes ? memcmp(installed, bytes, self->board->chip_size) == 0
                           : installed == bytes)
        return;
    self->computer->sockets->set_chip(self, socket, bytes);
    rb_bench_forget_socket(self, socket);
    rb_bench_emit_moved(self);
}

gboolean rb_bench_get_switch(RbBench *self, int index)
{
    g_return_val_if_fail(index >= 0 && index < self->board->switch_count, FALSE);
    return self->computer->sockets->get_switch(self->machine, index);
}

void rb_bench_set_switch(RbBench *self, int index, gboolean closed)
{
    if (!closed != !rb_bench_get_switch(self, index))
        self->computer->sockets->set_switch(self, index, closed);
}

void rb_bench_apply_project(RbBench *self, RbProject *project)
{
    g_return_if_fail(rb_project_get_board(project) == self->board);

    rb_bench_set_slot(self, rb_project_get_slot(project));
    for (int socket = 1; socket <= self->board->socket_count; socket++) {
        const RbChip *chip = rb_project_get_chip(project, socket);

        rb_bench_set_chip(self, socket, chip ? chip->bytes : NULL);
    }
    for (int index = 0; index < self->board->switch_count; index++)
        rb_bench_set_switch(self, index, rb_project_get_switch(project, index));
}

void rb_copy_firmware(const char *path, void *to, size_t size)
{
    g_autoptr(GBytes) rom = rb_firmware_load(path);

    g_assert(g_bytes_get_size(rom) == size);
    memcpy(to, g_bytes_get_data(rom, NULL), size);
}

void rb_bench_replace_rom(RbBench *self, uint8_t *installed, size_t size, GBytes *chosen,
                          const char *path)
{
    g_autoptr(GBytes) rom = chosen ? g_bytes_ref(chosen) : rb_firmware_load(path);

    g_return_if_fail(g_bytes_get_size(rom) == size);
    if (memcmp(installed, g_bytes_get_data(rom, NULL), size) == 0)
        return;
    rb_bench_begin_change(self);
    memcpy(installed, g_bytes_get_data(rom, NULL), size);
    rb_bench_end_with_restart(self, TRUE);
}

void rb_bench_set_system_rom(RbBench *self, GBytes *rom)
{
    self->computer->rom->install(self, rom);
}

void rb_bench_poke(RbBench *self, uint16_t address, const uint8_t *bytes, size_t count)
{
    rb_bench_begin_change(self);
    self->computer->memory->poke(self, address, bytes, count);
    rb_bench_end_change(self);
}

void rb_bench_set_registers(RbBench *self, RbRegisterValues values)
{
    const uint16_t pc = *self->pc;

    rb_bench_begin_change(self);
    self->processor->write_registers(self->cpu, &values);
    if (*self->pc != pc)
        self->computer->keyboard->end_wait(self->machine);
    rb_bench_end_change(self);
}
