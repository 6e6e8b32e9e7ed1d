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

static uint8_t *find_in_socket(RbBench *self, int socket, size_t offset)
{
    return (uint8_t *)self->machine + offset +
           (size_t)(socket - 1) * self->computer->sockets->chips.stride;
}

const uint8_t *rb_bench_get_chip(RbBench *self, int socket)
{
    const RbChipPlaces *chips = &self->computer->sockets->chips;

    if (!rb_board_has_socket(self->board, socket) || !*find_in_socket(self, socket, chips->present))
        return NULL;
    return find_in_socket(self, socket, chips->bytes);
}

static void store_chip(RbBench *self, int socket, const uint8_t *bytes)
{
    const RbChipPlaces *chips = &self->computer->sockets->chips;
    const bool present = bytes != NULL;
    g_autofree uint8_t *zeros = present ? NULL : g_malloc0(self->board->chip_size);

    rb_bench_write(self, find_in_socket(self, socket, chips->present), &present, sizeof present);
    rb_bench_write(self, find_in_socket(self, socket, chips->bytes), present ? bytes : zeros,
                   self->board->chip_size);
}

void rb_bench_set_chip(RbBench *self, int socket, const uint8_t *bytes)
{
    g_return_if_fail(rb_board_has_socket(self->board, socket));

    const uint8_t *installed = rb_bench_get_chip(self, socket);

    if (installed && bytes ? memcmp(installed, bytes, self->board->chip_size) == 0
                           : installed == bytes)
        return;
    if (self->computer->sockets->before_swap)
        self->computer->sockets->before_swap(self, socket, bytes);
    store_chip(self, socket, bytes);
    rb_bench_forget_socket(self, socket);
    rb_bench_emit_moved(self);
}

int rb_bench_find_active_socket(RbBench *self, uint64_t since)
{
    const RbComputerSockets *sockets = self->computer->sockets;

    if (sockets->find_active)
        return sockets->find_active(self, since);

    const int socket = sockets->get_selected(self->machine);

    return socket == 0 && self->state->chip_ran_at >= since ? self->state->chip_that_ran : socket;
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

void rb_copy_built_in(const RbRomPart *parts, void *machine)
{
    for (const RbRomPart *part = parts; part->path; part++)
        rb_copy_firmware(part->path, (uint8_t *)machine + part->offset, part->size);
}

void rb_bench_replace_roms(RbBench *self, const RbRomPart *parts, GBytes *chosen)
{
    const size_t size = self->computer->machine_size;
    g_autofree uint8_t *next = g_memdup2(self->machine, size);
    size_t taken = 0;

    if (!chosen)
        rb_copy_built_in(parts, next);
    for (const RbRomPart *part = parts; chosen && part->path; taken += part++->size) {
        const void *bytes = g_bytes_get_region(chosen, 1, taken, part->size);

        g_return_if_fail(bytes != NULL);
        memcpy(next + part->offset, bytes, part->size);
    }
    if (memcmp(self->machine, next, size) == 0)
        return;
    memcpy(rb_bench_begin_change(self), next, size);
    rb_bench_end_with_restart(self, TRUE);
}

void rb_bench_set_system_rom(RbBench *self, GBytes *rom)
{
    rb_bench_replace_roms(self, self->computer->rom->parts, rom);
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
