/* Private to z80.c: the running processor, its machine cycles and its operands.
 *
 * Everything is inlined into one function, where Core lives in host registers and each operand is a
 * constant. */
#pragma once

#include <stddef.h>

#include "cpu/inlining.h"
#include "cpu/z80-opcode-table.h"
#include "cpu/z80.h"

typedef struct {
    Z80 *cpu;
    Z80Registers *registers; /* Without `pc`, and the low seven bits of `r`. */
    Z80Bus *bus;
    uint64_t cycles;
    uint64_t wait_mask;
    uint16_t pc;
    uint8_t refresh;
    uint8_t opcode;
    Z80After before, after; /* The last instruction, and this one. */
    bool uses_iy;           /* One piece of code serves both prefixes, and speaks of IX. */
    bool pauses;            /* z80_run() has to look at the state after this instruction. */
} Core;

INLINE Core open_core(Z80 *cpu, Z80Bus *bus)
{
    return (Core){
        .cpu = cpu,
        .registers = &cpu->registers,
        .bus = bus,
        .cycles = cpu->cycles,
        .wait_mask = bus->wait_mask,
        .pc = cpu->registers.pc,
        .refresh = cpu->registers.r,
        .after = cpu->after,
    };
}

INLINE uint8_t get_r(const Core *core)
{
    return (core->registers->r & 0x80) | (core->refresh & 0x7F);
}

INLINE void store_core(const Core *core)
{
    core->registers->pc = core->pc;
    core->registers->r = get_r(core);
    core->cpu->cycles = core->cycles;
    core->cpu->after = (uint8_t)core->after;
}

INLINE void idle(Core *core, unsigned t_states)
{
    core->cycles += t_states;
}

/* Spends a memory cycle: T1, T2, the waits, and T3, whose number it returns. */
INLINE uint64_t memory_cycle(Core *core)
{
    core->cycles = ((core->cycles + core->wait_mask) & ~core->wait_mask) + 3;
    return core->cycles - 1;
}

/* A port's cycle is one T-state longer, and an acknowledgement's two, before WAIT is looked at. */
INLINE void external_cycle(Core *core, unsigned extra)
{
    idle(core, extra);
    core->cpu->cycles = memory_cycle(core);
    core->registers->pc = core->pc;
}

COLD uint8_t read_slowly(Z80 *cpu, const Z80Bus *bus, uint64_t cycle, uint16_t pc, uint16_t address)
{
    cpu->cycles = cycle;
    cpu->registers.pc = pc;
    return bus->read_slowly(bus->context, address);
}

COLD void write_slowly(Z80 *cpu, const Z80Bus *bus, uint64_t cycle, uint16_t pc, uint16_t address,
                       uint8_t value)
{
    cpu->cycles = cycle;
    cpu->registers.pc = pc;
    bus->write_slowly(bus->context, address, value);
}

INLINE uint8_t read_cycle(Core *core, uint16_t address)
{
    const uint8_t *page = core->bus->read[address >> 8];
    const uint64_t cycle = memory_cycle(core);

    if (RARELY(!page))
        return read_slowly(core->cpu, core->bus, cycle, core->pc, address);
    return page[address & 0xFF];
}

INLINE void write_cycle(Core *core, uint16_t address, uint8_t value)
{
    uint8_t *page = core->bus->write[address >> 8];
    const uint64_t cycle = memory_cycle(core);

    if (RARELY(!page))
        write_slowly(core->cpu, core->bus, cycle, core->pc, address, value);
    else
        page[address & 0xFF] = value;
}

INLINE uint8_t input_cycle(Core *core, uint16_t port)
{
    external_cycle(core, 1);
    return core->bus->read_port(core->bus->context, port);
}

INLINE void output_cycle(Core *core, uint16_t port, uint8_t value)
{
    external_cycle(core, 1);
    core->bus->write_port(core->bus->context, port, value);
}

/* What makes a read into an opcode's fetch. */
INLINE void refresh(Core *core)
{
    core->refresh++;
    idle(core, 1);
}

INLINE uint8_t next_byte(Core *core)
{
    return read_cycle(core, core->pc++);
}

INLINE uint8_t next_opcode(Core *core)
{
    core->opcode = next_byte(core);
    refresh(core);
    return core->opcode;
}

INLINE uint16_t next_word(Core *core)
{
    const uint8_t low = next_byte(core);

    return (uint16_t)(low | next_byte(core) << 8);
}

INLINE uint16_t read_word(Core *core, uint16_t address)
{
    const uint8_t low = read_cycle(core, address);

    return (uint16_t)(low | read_cycle(core, (uint16_t)(address + 1)) << 8);
}

INLINE void push(Core *core, uint16_t value)
{
    idle(core, 1);
    write_cycle(core, --core->registers->sp, (uint8_t)(value >> 8));
    write_cycle(core, --core->registers->sp, (uint8_t)value);
}

INLINE uint16_t pop(Core *core)
{
    const uint16_t value = read_word(core, core->registers->sp);

    core->registers->sp += 2;
    return value;
}

static const uint8_t register_offsets[] = {
    [Z80_OPERAND_B] = offsetof(Z80Registers, b),
    [Z80_OPERAND_C] = offsetof(Z80Registers, c),
    [Z80_OPERAND_D] = offsetof(Z80Registers, d),
    [Z80_OPERAND_E] = offsetof(Z80Registers, e),
    [Z80_OPERAND_H] = offsetof(Z80Registers, h),
    [Z80_OPERAND_L] = offsetof(Z80Registers, l),
    [Z80_OPERAND_A] = offsetof(Z80Registers, a),
    [Z80_OPERAND_I] = offsetof(Z80Registers, i),
    [Z80_OPERAND_IXH] = offsetof(Z80Registers, ixh),
    [Z80_OPERAND_IXL] = offsetof(Z80Registers, ixl),
    [Z80_OPERAND_BC] = offsetof(Z80Registers, bc),
    [Z80_OPERAND_DE] = offsetof(Z80Registers, de),
    [Z80_OPERAND_HL] = offsetof(Z80Registers, hl),
    [Z80_OPERAND_SP] = offsetof(Z80Registers, sp),
    [Z80_OPERAND_AF] = offsetof(Z80Registers, af),
    [Z80_OPERAND_IX] = offsetof(Z80Registers, ix),
    [Z80_OPERAND_SHADOW_AF] = offsetof(Z80Registers, shadow_af),
};

INLINE void *find_register(const Core *core, Z80Operand operand)
{
    const bool is_index =
        operand == Z80_OPERAND_IX || operand == Z80_OPERAND_IXH || operand == Z80_OPERAND_IXL;
    const size_t to_iy = offsetof(Z80Registers, iy) - offsetof(Z80Registers, ix);

    return (uint8_t *)core->registers + register_offsets[operand] +
           (is_index && core->uses_iy ? to_iy : 0);
}

INLINE uint8_t *single(const Core *core, Z80Operand operand)
{
    return find_register(core, operand);
}

INLINE uint16_t *pair(const Core *core, Z80Operand operand)
{
    return find_register(core, operand);
}

INLINE bool is_pair(Z80Operand operand)
{
    return operand >= Z80_OPERAND_BC && operand <= Z80_OPERAND_SHADOW_AF;
}

/* (HL), or what a prefix makes of it. */
INLINE bool is_memory(Z80Operand operand)
{
    return operand == Z80_OPERAND_AT_HL || operand == Z80_OPERAND_AT_IX;
}

INLINE uint16_t displace(Core *core)
{
    const int8_t displacement = (int8_t)next_byte(core);

    return core->cpu->memptr = (uint16_t)(*pair(core, Z80_OPERAND_IX) + displacement);
}

INLINE uint16_t locate(Core *core, Z80Operand operand)
{
    if (operand == Z80_OPERAND_AT_HL)
        return core->registers->hl;

    const uint16_t address = displace(core);

    idle(core, 5);
    return address;
}

INLINE uint8_t load(Core *core, Z80Operand operand)
{
    if (operand == Z80_OPERAND_BYTE)
        return next_byte(core);
    return is_memory(operand) ? read_cycle(core, locate(core, operand)) : *single(core, operand);
}

INLINE bool holds(const Core *core, Z80Operand condition)
{
    return z80_holds(condition, core->registers->f);
}
