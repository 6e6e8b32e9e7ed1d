/* Private to z80.c: the block instructions. Each function does one round, going up or down by
 * `step`, and goes back to its own opcode if it `repeats` and has not finished. */
#pragma once

#include "cpu/z80-arithmetic.h"

/* X and Y then show the address of the instruction. */
INLINE void repeat(Core *core)
{
    idle(core, 5);
    core->pc -= 2;
    core->cpu->memptr = (uint16_t)(core->pc + 1);
    set_flags(core, kept(core, ~FLAGS_XY) | (core->pc >> 8 & FLAGS_XY));
}

INLINE uint16_t advance(uint16_t *pointer, int step)
{
    const uint16_t address = *pointer;

    *pointer = (uint16_t)(address + step);
    return address;
}

/* Counts BC down. X and Y are bits 3 and 1 of `leaked`. */
INLINE unsigned count_round(Core *core, unsigned leaked)
{
    return (--core->registers->bc ? Z80_FLAG_PV : 0) | (leaked & Z80_FLAG_X) |
           (leaked << 4 & Z80_FLAG_Y);
}

INLINE void block_load(Core *core, int step, bool repeats)
{
    Z80Registers *registers = core->registers;
    const uint8_t value = read_cycle(core, advance(&registers->hl, step));

    write_cycle(core, advance(&registers->de, step), value);
    idle(core, 2);
    set_flags(core, kept(core, Z80_FLAG_S | Z80_FLAG_Z | Z80_FLAG_C) |
                        count_round(core, registers->a + value));
    if (repeats && registers->bc)
        repeat(core);
}

INLINE void block_compare(Core *core, int step, bool repeats)
{
    Z80Registers *registers = core->registers;
    const unsigned old_carry = carry(core);
    const uint8_t value = read_cycle(core, advance(&registers->hl, step));
    const uint8_t difference = subtract(core, registers->a, value, 0);

    idle(core, 5);
    advance(&core->cpu->memptr, step);
    set_flags(core, kept(core, Z80_FLAG_S | Z80_FLAG_Z | Z80_FLAG_H | Z80_FLAG_N) | old_carry |
                        count_round(core, difference - (kept(core, Z80_FLAG_H) ? 1U : 0U)));
    if (repeats && registers->bc && difference)
        repeat(core);
}

/* While a transfer goes back to its opcode, B passes through the adder again and upsets H and P. */
INLINE void repeat_transfer(Core *core)
{
    const uint8_t b = core->registers->b;
    const uint8_t again = (uint8_t)(!carry(core) ? b : kept(core, Z80_FLAG_N) ? b - 1 : b + 1);

    repeat(core);
    set_flags(core, (kept(core, ~Z80_FLAG_H) ^ parity(again & 7) ^ Z80_FLAG_PV) |
                        ((b ^ again) & Z80_FLAG_H));
}

/* The flags come from adding the byte that moved to the low byte of an address. */
INLINE void end_transfer(Core *core, uint8_t value, uint8_t low, bool repeats)
{
    const uint8_t b = core->registers->b;
    const unsigned sum = value + low;

    set_flags(core, sign_and_zero(b) | (value & 0x80 ? Z80_FLAG_N : 0) |
                        (sum > 0xFF ? Z80_FLAG_H | Z80_FLAG_C : 0) | parity((sum & 7) ^ b));
    if (repeats && b)
        repeat_transfer(core);
}

INLINE void block_input(Core *core, int step, bool repeats)
{
    Z80Registers *registers = core->registers;

    idle(core, 1);

    const uint8_t value = input_cycle(core, registers->bc);

    core->cpu->memptr = (uint16_t)(registers->bc + step);
    registers->b--;
    write_cycle(core, advance(&registers->hl, step), value);
    end_transfer(core, value, (uint8_t)core->cpu->memptr, repeats);
}

/* B is counted down before it goes out as the port's high byte. */
INLINE void block_output(Core *core, int step, bool repeats)
{
    Z80Registers *registers = core->registers;

    idle(core, 1);

    const uint8_t value = read_cycle(core, advance(&registers->hl, step));

    registers->b--;
    output_cycle(core, registers->bc, value);
    core->cpu->memptr = (uint16_t)(registers->bc + step);
    end_transfer(core, value, registers->l, repeats);
}
