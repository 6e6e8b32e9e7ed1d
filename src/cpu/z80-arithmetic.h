/* Private to z80.c: results and their flags. Nothing here touches the bus. */
#pragma once

#include "cpu/z80-cycles.h"

enum {
    FLAGS_XY = Z80_FLAG_X | Z80_FLAG_Y,
    FLAGS_SZP = Z80_FLAG_S | Z80_FLAG_Z | Z80_FLAG_PV,
};

INLINE unsigned kept(const Core *core, unsigned flags)
{
    return core->registers->f & flags;
}

INLINE unsigned carry(const Core *core)
{
    return kept(core, Z80_FLAG_C);
}

INLINE void set_flags(Core *core, unsigned flags)
{
    core->registers->f = (uint8_t)flags;
    core->after = Z80_AFTER_FLAGS;
}

/* S, Z, X and Y. */
INLINE unsigned sign_and_zero(uint8_t value)
{
    return (value & (Z80_FLAG_S | FLAGS_XY)) | (value ? 0 : Z80_FLAG_Z);
}

INLINE unsigned parity(uint8_t value)
{
    const unsigned even_nibbles = 0x9669;

    return (even_nibbles >> ((value ^ value >> 4) & 0x0F) & 1) * Z80_FLAG_PV;
}

INLINE uint8_t logical_result(Core *core, unsigned value, unsigned other_flags)
{
    set_flags(core, sign_and_zero((uint8_t)value) | parity((uint8_t)value) | other_flags);
    return (uint8_t)value;
}

/* H, V and C of a sum or a difference. Bit n of `carries` is the carry into bit n. */
INLINE unsigned carry_flags(unsigned carries)
{
    return (carries & Z80_FLAG_H) | ((carries >> 5 ^ carries >> 6) & Z80_FLAG_PV) |
           (carries >> 8 & Z80_FLAG_C);
}

INLINE uint8_t add(Core *core, unsigned left, unsigned right, unsigned incoming)
{
    const unsigned sum = left + right + incoming;

    set_flags(core, sign_and_zero((uint8_t)sum) | carry_flags(left ^ right ^ sum));
    return (uint8_t)sum;
}

INLINE uint8_t subtract(Core *core, unsigned left, unsigned right, unsigned incoming)
{
    const unsigned difference = left - right - incoming;

    set_flags(core, sign_and_zero((uint8_t)difference) | carry_flags(left ^ right ^ difference) |
                        Z80_FLAG_N);
    return (uint8_t)difference;
}

INLINE void compare(Core *core, uint8_t value)
{
    subtract(core, core->registers->a, value, 0);
    set_flags(core, kept(core, ~FLAGS_XY) | (value & FLAGS_XY));
}

/* INC and DEC, whose `step` is 1 or -1. */
INLINE uint8_t count(Core *core, uint8_t value, int step)
{
    const unsigned old_carry = carry(core);
    const uint8_t result = step > 0 ? add(core, value, 1, 0) : subtract(core, value, 1, 0);

    set_flags(core, kept(core, ~Z80_FLAG_C) | old_carry);
    return result;
}

/* The flags are those of the high bytes, but for Z. */
INLINE void combine_words(Core *core, uint16_t *left, uint16_t right, unsigned incoming, int sign)
{
    const unsigned result = sign > 0 ? *left + right + incoming : *left - right - incoming;

    set_flags(core, (result >> 8 & (Z80_FLAG_S | FLAGS_XY)) | ((uint16_t)result ? 0 : Z80_FLAG_Z) |
                        carry_flags((*left ^ right ^ result) >> 8) | (sign > 0 ? 0 : Z80_FLAG_N));
    core->cpu->memptr = (uint16_t)(*left + 1);
    *left = (uint16_t)result;
    idle(core, 7);
}

INLINE void add_words(Core *core, uint16_t *left, uint16_t right)
{
    const unsigned others = kept(core, FLAGS_SZP);

    combine_words(core, left, right, 0, 1);
    set_flags(core, kept(core, ~FLAGS_SZP) | others);
}

/* The result, with the bit that fell out as bit 8. */
INLINE unsigned shift(const Core *core, Z80Operation operation, unsigned value)
{
    const unsigned right = value >> 1 | (value & 1) << 8;

    switch (operation) {
    case Z80_RLC:
        return value << 1 | value >> 7;
    case Z80_RRC:
        return right | (value & 1) << 7;
    case Z80_RL:
        return value << 1 | carry(core);
    case Z80_RR:
        return right | carry(core) << 7;
    case Z80_SLA:
        return value << 1;
    case Z80_SRA:
        return right | (value & 0x80);
    case Z80_SLL:
        return value << 1 | 1;
    default:
        return right;
    }
}

INLINE void rotate_accumulator(Core *core, Z80Operation operation)
{
    const unsigned result = shift(core, operation, core->registers->a);

    core->registers->a = (uint8_t)result;
    set_flags(core, kept(core, FLAGS_SZP) | (result & FLAGS_XY) | result >> 8);
}

/* Any opcode after CB. BIT gives `value` back, and takes X and Y from `leaked`. */
INLINE uint8_t work_on_bits(Core *core, uint8_t opcode, uint8_t value, uint8_t leaked)
{
    const Z80Operation operation = z80_bit_operation(opcode);
    const uint8_t bit = (uint8_t)(1 << z80_middle_field(opcode));

    if (operation == Z80_SET)
        return value | bit;
    if (operation == Z80_RES)
        return value & (uint8_t)~bit;
    if (operation == Z80_BIT) {
        set_flags(core, (value & bit ? value & bit & Z80_FLAG_S : Z80_FLAG_Z | Z80_FLAG_PV) |
                            (leaked & FLAGS_XY) | Z80_FLAG_H | carry(core));
        return value;
    }

    const unsigned result = shift(core, operation, value);

    return logical_result(core, result, result >> 8);
}

INLINE void adjust_decimal(Core *core)
{
    const uint8_t a = core->registers->a;
    const bool carries = carry(core) || a > 0x99;
    const unsigned correction =
        (kept(core, Z80_FLAG_H) || (a & 0x0F) > 9 ? 0x06 : 0) | (carries ? 0x60 : 0);
    const unsigned result = kept(core, Z80_FLAG_N) ? a - correction : a + correction;

    core->registers->a = logical_result(
        core, result, ((a ^ result) & Z80_FLAG_H) | kept(core, Z80_FLAG_N) | carries);
}

/* SCF and CCF. X and Y come from A, and also stay set unless they have only just been computed. */
INLINE void set_carry(Core *core, unsigned flags)
{
    const bool are_fresh = core->before == Z80_AFTER_FLAGS || core->before == Z80_AFTER_IFF2;
    const unsigned lingering = are_fresh ? 0 : FLAGS_XY;

    set_flags(core, kept(core, FLAGS_SZP | lingering) | (core->registers->a & FLAGS_XY) | flags);
}
