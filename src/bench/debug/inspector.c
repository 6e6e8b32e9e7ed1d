#include "bench/debug/inspector.h"

#include "bench/bench-private.h"
#include "bench/controls.h"

gboolean rb_bench_get_register(RbBench *self, unsigned index, RbRegister *result)
{
    if (index >= self->processor->register_count)
        return FALSE;

    const RbRegisterInfo *info = &self->processor->registers[index];

    *result =
        (RbRegister){info->name, info->bits, self->processor->read_registers(self->cpu).of[index],
                     info->most ? info->most : (uint16_t)((1U << info->bits) - 1), info->flags};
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

gboolean rb_bench_is_halted(RbBench *self)
{
    return self->processor->is_halted && self->processor->is_halted(self->cpu);
}

const RbProcessor *rb_bench_get_processor(RbBench *self)
{
    return self->processor;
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

static gboolean is_in_socket_zero(RbBench *self, int socket, uint16_t address)
{
    const RbComputerPlaces *places = self->computer->places;

    return places && covers(self, 1, address) &&
           (socket == 0 ||
            (socket == RB_ANY_SOCKET && places->shows_socket_zero(self->machine, address)));
}

int rb_bench_find_socket(RbBench *self, int socket, uint16_t address)
{
    if (is_in_socket_zero(self, socket, address))
        return RB_ANY_SOCKET;
    if (!covers(self, socket, address))
        socket = self->computer->sockets->find_socket(self->machine, address);
    return rb_bench_get_chip(self, socket) ? socket : RB_ANY_SOCKET;
}

int rb_bench_find_owner(RbBench *self, int socket, uint16_t address)
{
    return is_in_socket_zero(self, socket, address) ? 0
                                                    : rb_bench_find_socket(self, socket, address);
}

uint8_t rb_bench_peek(RbBench *self, int socket, uint16_t address)
{
    const uint8_t *chip = covers(self, socket, address) ? rb_bench_get_chip(self, socket) : NULL;

    if (is_in_socket_zero(self, socket, address))
        chip = self->computer->places->get_socket_zero(self->machine);
    return chip ? chip[address - rb_board_get_socket(self->board, MAX(socket, 1))->start]
                : rb_bench_read(self, address);
}

char *rb_bench_name_memory(RbBench *self, uint16_t address)
{
    const RbComputerPlaces *places = self->computer->places;

    return places ? places->name_memory(self->machine, address) : NULL;
}

gboolean rb_bench_hides_ram(RbBench *self)
{
    return self->computer->places != NULL;
}

uint8_t rb_bench_peek_ram(RbBench *self, uint16_t address)
{
    return self->computer->places->peek_ram(self->machine, address);
}

gboolean rb_bench_is_writable(RbBench *self, int socket, uint16_t address)
{
    return !covers(self, socket, address) && !is_in_socket_zero(self, socket, address) &&
           self->computer->memory->is_writable(self->machine, address);
}

gboolean rb_bench_is_floating(RbBench *self, int socket, uint16_t address)
{
    if (covers(self, socket, address))
        return rb_bench_get_chip(self, socket) == NULL;
    return self->computer->memory->is_floating &&
           self->computer->memory->is_floating(self->machine, address);
}
