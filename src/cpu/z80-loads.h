/* Private to z80.c: the instructions that move data, from LD to IN and OUT. */
#pragma once

#include "cpu/z80-arithmetic.h"

/* (BC), (DE) and (nn), which only A and the pairs can use. */
INLINE bool is_pointer(Z80Operand operand)
{
    return operand == Z80_OPERAND_AT_BC || operand == Z80_OPERAND_AT_DE ||
           operand == Z80_OPERAND_AT_WORD;
}

INLINE uint16_t follow(Core *core, Z80Operand pointer)
{
    const uint16_t address = pointer == Z80_OPERAND_AT_WORD ? next_word(core)
                             : pointer == Z80_OPERAND_AT_BC ? core->registers->bc
                                                            : core->registers->de;

    core->cpu->memptr = (uint16_t)(address + 1);
    return address;
}

/* After A has gone out to an address or a port, it is left in the latch's high byte. */
INLINE void latch_accumulator(Core *core, uint16_t address)
{
    core->cpu->memptr = (uint16_t)(core->registers->a << 8 | (uint8_t)(address + 1));
}

INLINE void store_by_pointer(Core *core, Z80Operand pointer, Z80Operand from)
{
    const uint16_t address = follow(core, pointer);

    if (is_pair(from)) {
        write_cycle(core, address, (uint8_t)*pair(core, from));
        write_cycle(core, (uint16_t)(address + 1), (uint8_t)(*pair(core, from) >> 8));
    } else {
        write_cycle(core, address, core->registers->a);
        latch_accumulator(core, address);
    }
}

INLINE void load_pair(Core *core, Z80Operand to, Z80Operand from)
{
    if (from == Z80_OPERAND_WORD) {
        *pair(core, to) = next_word(core);
    } else if (from == Z80_OPERAND_AT_WORD) {
        *pair(core, to) = read_word(core, follow(core, from));
    } else {
        idle(core, 2);
        *pair(core, to) = *pair(core, from);
    }
}

INLINE void store_in_memory(Core *core, Z80Operand to, Z80Operand from)
{
    /* Reading the byte overlaps with adding the displacement. */
    const bool overlaps = to == Z80_OPERAND_AT_IX && from == Z80_OPERAND_BYTE;
    const uint16_t address = overlaps ? displace(core) : locate(core, to);
    const uint8_t value = load(core, from);

    idle(core, overlaps ? 2 : 0);
    write_cycle(core, address, value);
}

INLINE bool is_special(Z80Operand operand)
{
    return operand == Z80_OPERAND_I || operand == Z80_OPERAND_R;
}

INLINE void move_special(Core *core, Z80Operand to, Z80Operand from)
{
    Z80Registers *registers = core->registers;

    idle(core, 1);
    if (to == Z80_OPERAND_I) {
        registers->i = registers->a;
    } else if (to == Z80_OPERAND_R) {
        registers->r = core->refresh = registers->a;
    } else {
        registers->a = from == Z80_OPERAND_I ? registers->i : get_r(core);
        set_flags(core,
                  sign_and_zero(registers->a) | (core->cpu->iff2 ? Z80_FLAG_PV : 0) | carry(core));
        core->after = Z80_AFTER_IFF2;
    }
}

INLINE void run_LD(Core *core, Z80Operand to, Z80Operand from)
{
    if (is_pointer(to))
        store_by_pointer(core, to, from);
    else if (is_pair(to))
        load_pair(core, to, from);
    else if (is_memory(to))
        store_in_memory(core, to, from);
    else if (is_special(to) || is_special(from))
        move_special(core, to, from);
    else
        *single(core, to) =
            is_pointer(from) ? read_cycle(core, follow(core, from)) : load(core, from);
}

INLINE void swap(uint16_t *one, uint16_t *other)
{
    const uint16_t value = *one;

    *one = *other;
    *other = value;
}

INLINE void run_EX(Core *core, Z80Operand first, Z80Operand second)
{
    if (first != Z80_OPERAND_AT_SP) {
        swap(pair(core, first), pair(core, second));
        return;
    }
    core->cpu->memptr = pop(core);
    push(core, *pair(core, second));
    idle(core, 2);
    *pair(core, second) = core->cpu->memptr;
}

INLINE void exchange_sets(Z80Registers *registers)
{
    swap(&registers->bc, &registers->shadow_bc);
    swap(&registers->de, &registers->shadow_de);
    swap(&registers->hl, &registers->shadow_hl);
}

INLINE uint16_t select_port(Core *core, Z80Operand operand)
{
    const uint16_t port = operand == Z80_OPERAND_PORT_C
                              ? core->registers->bc
                              : (uint16_t)(core->registers->a << 8 | next_byte(core));

    core->cpu->memptr = (uint16_t)(port + 1);
    return port;
}

INLINE void run_IN(Core *core, Z80Operand to, Z80Operand port)
{
    const uint8_t value = input_cycle(core, select_port(core, port));

    if (port == Z80_OPERAND_PORT_C)
        logical_result(core, value, carry(core));
    if (to != Z80_OPERAND_F)
        *single(core, to) = value;
}

INLINE void run_OUT(Core *core, Z80Operand port, Z80Operand from)
{
    const uint16_t address = select_port(core, port);

    output_cycle(core, address, from == Z80_OPERAND_DIGIT ? 0 : *single(core, from));
    if (port == Z80_OPERAND_PORT)
        latch_accumulator(core, address);
}
