#include "bench/debug/inspector.h"

#include "bench/bench-private.h"
#include "bench/controls.h"

gboolean rb_bench_get_register(RbBench *self, unsigned index, RbRegister *result)
{
    if (index >= self->processor->register_count)
        return FALSE;

    const RbRegisterInfo *info = &self->processor->registers[index];

    *result = (RbRegister){info->name, info->bits,
                           self->processor->read_registers(self->cpu).of[index], info->flags};
    return TRUE;
}

void rb_bench_set_register(RbBench *self, unsigned index, uint16_t value)
{
    RbRegisterValues values = self->processor->read_registers(self->cpu);

    g_return_if_fail(index < self->processor->register_count);

    values.of[index] = value;
    rb_bench_set_registers(self, values);
}

uint16_t rb_bench_get_pc(RbBench *self)
{
    return *self->pc;
}

double rb_bench_cycles_to_seconds(RbBench *self, uint64_t cycles)
{
    return (double)cycles / (double)self->computer->clock.cycles_per_second;
}

RbRange rb_bench_get_stack(RbBench *self)
{
    return self->processor->get_stack(self->cpu);
}

gboolean rb_bench_find_caller(RbBench *self, uint16_t address, uint16_t *caller)
{
    return self->processor->find_caller(self, address, caller);
}

static gboolean covers(RbBench *self, int socket, uint16_t address)
{
    return rb_board_has_socket(self->board, socket) &&
           rb_board_socket_covers(self->board, socket, address);
}

int rb_bench_find_socket(RbBench *self, int socket, uint16_t address)
{
    if (!covers(self, socket, address))
        socket = self->computer->sockets->find_socket(self->machine, address);
    return rb_bench_get_chip(self, socket) ? socket : RB_ANY_SOCKET;
}

uint8_t rb_bench_peek(RbBench *self, int socket, uint16_t address)
{
    const uint8_t *chip = covers(self, socket, address) ? rb_bench_get_chip(self, socket) : NULL;

    return chip ? chip[address - rb_board_get_socket(self->board, socket)->start]
                : rb_bench_read(self, address);
}

gboolean rb_bench_is_writable(RbBench *self, uint16_t address)
{
    return self->computer->memory->is_writable(self->machine, address);
}

gboolean rb_bench_is_floating(RbBench *self, int socket, uint16_t address)
{
    if (covers(self, socket, address))
        return rb_bench_get_chip(self, socket) == NULL;
    return self->computer->memory->is_floating &&
           self->computer->memory->is_floating(self->machine, address);
}
