/* Private to m6502.c: results and their flags. Nothing here touches the bus. */
#pragma once

#include "cpu/m6502-cycles.h"

INLINE uint8_t result(Core *core, unsigned value)
{
    core->nz = (uint8_t)value;
    return (uint8_t)value;
}

INLINE void set_flag(Core *core, uint8_t flag, bool on)
{
    core->p = (uint8_t)((core->p & ~flag) | (on ? flag : 0));
}

INLINE uint8_t shift_left(Core *core, uint8_t value, unsigned incoming)
{
    core->c = value >> 7;
    return result(core, (unsigned)value << 1 | incoming);
}

INLINE uint8_t shift_right(Core *core, uint8_t value, unsigned incoming)
{
    core->c = value & 1;
    return result(core, value >> 1 | incoming << 7);
}

INLINE uint8_t compare(Core *core, uint8_t left, uint8_t right)
{
    core->c = left >= right;
    return result(core, left - right);
}

INLINE void add_binary(Core *core, uint8_t value)
{
    const unsigned sum = core->a + value + core->c;

    set_flag(core, M6502_FLAG_V, (core->a ^ sum) & (value ^ sum) & 0x80);
    core->c = (uint8_t)(sum >> 8);
    core->a = result(core, sum);
}

/* Z follows the binary sum; N and V follow the sum before its high digit is corrected. */
INLINE void add_decimal(Core *core, uint8_t value)
{
    const uint8_t binary = (uint8_t)(core->a + value + core->c);
    unsigned sum = (core->a & 0x0F) + (value & 0x0F) + core->c;

    if (sum > 9)
        sum = ((sum + 6) & 0x0F) + 0x10;
    sum += (core->a & 0xF0) + (value & 0xF0);
    core->nz = (uint16_t)((sum & 0x80) << 8 | (binary != 0));
    set_flag(core, M6502_FLAG_V, (core->a ^ sum) & (value ^ sum) & 0x80);
    core->c = sum >= 0xA0;
    core->a = (uint8_t)(core->c ? sum + 0x60 : sum);
}

/* Only the difference is decimal; every flag follows the binary one. */
INLINE uint8_t decimal_difference(const Core *core, uint8_t value)
{
    int difference = (core->a & 0x0F) - (value & 0x0F) + core->c - 1;

    if (difference < 0)
        difference = ((difference - 6) & 0x0F) - 0x10;
    difference += (core->a & 0xF0) - (value & 0xF0);
    return (uint8_t)(difference < 0 ? difference - 0x60 : difference);
}

INLINE void add(Core *core, uint8_t value)
{
    if (RARELY(core->p & M6502_FLAG_D))
        add_decimal(core, value);
    else
        add_binary(core, value);
}

INLINE void subtract(Core *core, uint8_t value)
{
    if (RARELY(core->p & M6502_FLAG_D)) {
        const uint8_t difference = decimal_difference(core, value);

        add_binary(core, (uint8_t)~value);
        core->a = difference;
    } else {
        add_binary(core, (uint8_t)~value);
    }
}

/* ARR: a rotation whose flags, and decimal correction, leak from the adder. */
INLINE void rotate_through_adder(Core *core, uint8_t value)
{
    core->a = shift_right(core, value, core->c);
    set_flag(core, M6502_FLAG_V, (core->a ^ value) & 0x40);
    core->c = value >> 7;
    if (!(core->p & M6502_FLAG_D))
        return;
    if ((value & 0x0F) + (value & 0x01) > 5)
        core->a = (core->a & 0xF0) | ((core->a + 6) & 0x0F);
    core->c = (value & 0xF0) + (value & 0x10) > 0x50;
    if (core->c)
        core->a = (uint8_t)(core->a + 0x60);
}
