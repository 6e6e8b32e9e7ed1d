#include "bench/debug/inspector.h"

#include "bench/controls.h"
#include "rom/romplus/table.h"

enum {
    OPCODE_JSR = 0x20,
    RETURN_ADDRESS_OFFSET = 2, /* JSR pushes the address of its own last byte. */
};

enum {
    REGISTER_PC,
    REGISTER_S,
    REGISTER_A,
    REGISTER_X,
    REGISTER_Y,
    REGISTER_P,
};

gboolean rb_bench_get_register(RbBench *self, unsigned index, RbRegister *result)
{
    const M6502Registers *now = &rb_bench_get_machine(self)->cpu.registers;
    const RbRegister registers[] = {
        [REGISTER_PC] = {"PC", 16, now->pc},
        [REGISTER_S] = {"S", 8, now->s},
        [REGISTER_A] = {"A", 8, now->a},
        [REGISTER_X] = {"X", 8, now->x},
        [REGISTER_Y] = {"Y", 8, now->y},
        [REGISTER_P] = {"P", 8, now->p | M6502_FLAG_B, "NV--DIZC"},
    };

    if (index >= G_N_ELEMENTS(registers))
        return FALSE;
    *result = registers[index];
    return TRUE;
}

void rb_bench_set_register(RbBench *self, unsigned index, uint16_t value)
{
    M6502Registers registers = rb_bench_get_machine(self)->cpu.registers;
    uint8_t *const bytes[] = {
        [REGISTER_S] = &registers.s, [REGISTER_A] = &registers.a, [REGISTER_X] = &registers.x,
        [REGISTER_Y] = &registers.y, [REGISTER_P] = &registers.p,
    };

    g_return_if_fail(index < G_N_ELEMENTS(bytes));

    if (index == REGISTER_PC)
        registers.pc = value;
    else
        *bytes[index] = (uint8_t)value;
    rb_bench_set_registers(self, registers);
}

uint16_t rb_bench_get_pc(RbBench *self)
{
    return rb_bench_get_machine(self)->cpu.registers.pc;
}

double rb_bench_cycles_to_seconds(RbBench *self, uint64_t cycles)
{
    return (double)cycles / APPLE2_CYCLES_PER_SECOND;
}

RbRange rb_bench_get_stack(RbBench *self)
{
    return (RbRange){M6502_STACK + rb_bench_get_machine(self)->cpu.registers.s + 1U,
                     M6502_STACK + M6502_PAGE_SIZE};
}

gboolean rb_bench_find_caller(RbBench *self, uint16_t address, uint16_t *caller)
{
    const Apple2 *machine = rb_bench_get_machine(self);

    if (address + 1U >= rb_bench_get_stack(self).end)
        return FALSE;
    *caller = (uint16_t)((apple2_peek(machine, address) | apple2_peek(machine, address + 1) << 8) -
                         RETURN_ADDRESS_OFFSET);
    return apple2_peek(machine, *caller) == OPCODE_JSR;
}

int rb_bench_count_sockets(RbBench *self)
{
    return ROMPLUS_SOCKETS;
}

int rb_bench_find_socket(RbBench *self, int socket, uint16_t address)
{
    const Romplus *card = &rb_bench_get_machine(self)->romplus;

    if (socket == RB_ANY_SOCKET && !romplus_ram_answers(card, address))
        socket = romplus_selected_socket(card);
    return rb_chip_contains(address) && romplus_chip(card, socket) ? socket : RB_ANY_SOCKET;
}

uint8_t rb_bench_peek(RbBench *self, int socket, uint16_t address)
{
    const Apple2 *machine = rb_bench_get_machine(self);
    const uint8_t *chip = romplus_chip(&machine->romplus, socket);

    return chip && rb_chip_contains(address) ? rb_chip_byte(chip, address)
                                             : apple2_peek(machine, address);
}

gboolean rb_bench_is_writable(RbBench *self, uint16_t address)
{
    const Apple2 *machine = rb_bench_get_machine(self);

    if (address >= APPLE2_ROM_START)
        return machine->language_card.reading && machine->language_card.writing;
    return address < APPLE2_SLOT_ROM_START || romplus_ram_answers(&machine->romplus, address);
}

gboolean rb_bench_is_floating(RbBench *self, int socket, uint16_t address)
{
    return rb_chip_contains(address) &&
           rb_bench_find_socket(self, socket, address) == RB_ANY_SOCKET &&
           (socket != RB_ANY_SOCKET ||
            apple2_slots_count_answers(rb_bench_get_machine(self), address) == 0);
}
