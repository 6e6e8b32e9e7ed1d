/* Private to m6502.c: the running processor, its bus cycles and its addressing modes.
 *
 * Everything is inlined into one function, where Core lives in host registers and each addressing
 * mode is a constant. */
#pragma once

#include "cpu/inlining.h"
#include "cpu/m6502-opcodes.h"
#include "cpu/m6502.h"

typedef struct {
    M6502 *cpu;
    M6502Bus *bus;
    uint64_t cycles;
    uint16_t pc;
    uint8_t a, x, y, s;
    uint8_t p;   /* Without N, Z and C. */
    uint8_t c;   /* 0 or 1 */
    uint16_t nz; /* Z: the low byte is 0. N: the top bit of either byte is set. */
} Core;

/* A store always spends the cycle that carries into the high byte; a load only when it carries. */
typedef enum {
    FOR_LOAD,
    FOR_STORE
} Purpose;

INLINE bool negative(const Core *core)
{
    return core->nz & 0x8080;
}

INLINE bool zero(const Core *core)
{
    return (uint8_t)core->nz == 0;
}

INLINE uint8_t get_status(const Core *core)
{
    return (uint8_t)(core->p | core->c | (negative(core) ? M6502_FLAG_N : 0) |
                     (zero(core) ? M6502_FLAG_Z : 0));
}

INLINE void set_status(Core *core, uint8_t status)
{
    core->p = (status & (M6502_FLAG_V | M6502_FLAG_D | M6502_FLAG_I)) | M6502_FLAG_ONE;
    core->c = status & M6502_FLAG_C;
    core->nz = (uint16_t)((status & M6502_FLAG_N) << 8 | (~status & M6502_FLAG_Z));
}

INLINE Core open_core(M6502 *cpu, M6502Bus *bus)
{
    const M6502Registers *from = &cpu->registers;
    Core core = {cpu, bus, cpu->cycles, from->pc, from->a, from->x, from->y, from->s};

    set_status(&core, from->p);
    return core;
}

INLINE void store_core(const Core *core)
{
    core->cpu->registers =
        (M6502Registers){core->pc, core->a, core->x, core->y, core->s, get_status(core)};
    core->cpu->cycles = core->cycles;
}

COLD uint8_t read_slowly(M6502 *cpu, const M6502Bus *bus, uint64_t cycle, uint16_t pc,
                         uint16_t address)
{
    cpu->cycles = cycle;
    cpu->registers.pc = pc;
    return bus->read_slowly(bus->context, address);
}

COLD void write_slowly(M6502 *cpu, const M6502Bus *bus, uint64_t cycle, uint16_t pc,
                       uint16_t address, uint8_t value)
{
    cpu->cycles = cycle;
    cpu->registers.pc = pc;
    bus->write_slowly(bus->context, address, value);
}

INLINE uint8_t read_cycle(Core *core, uint16_t address)
{
    const uint8_t *page = core->bus->read[address >> 8];
    const uint64_t cycle = core->cycles++;

    if (RARELY(!page))
        return read_slowly(core->cpu, core->bus, cycle, core->pc, address);
    return page[address & 0xFF];
}

INLINE void write_cycle(Core *core, uint16_t address, uint8_t value)
{
    uint8_t *page = core->bus->write[address >> 8];
    const uint64_t cycle = core->cycles++;

    if (RARELY(!page))
        write_slowly(core->cpu, core->bus, cycle, core->pc, address, value);
    else
        page[address & 0xFF] = value;
}

INLINE uint8_t next_byte(Core *core)
{
    return read_cycle(core, core->pc++);
}

INLINE uint16_t next_word(Core *core)
{
    const uint8_t low = next_byte(core);

    return (uint16_t)(low | next_byte(core) << 8);
}

/* The second cycle of an instruction with no operand still reads the next byte. */
INLINE void idle_cycle(Core *core)
{
    read_cycle(core, core->pc);
}

INLINE void idle_stack_cycle(Core *core)
{
    read_cycle(core, M6502_STACK | core->s);
}

INLINE void push(Core *core, uint8_t value)
{
    write_cycle(core, M6502_STACK | core->s--, value);
}

INLINE uint8_t pull(Core *core)
{
    return read_cycle(core, M6502_STACK | ++core->s);
}

INLINE void push_pc(Core *core)
{
    push(core, (uint8_t)(core->pc >> 8));
    push(core, (uint8_t)core->pc);
}

INLINE void pull_pc(Core *core)
{
    const uint8_t low = pull(core);

    core->pc = (uint16_t)(low | pull(core) << 8);
}

/* The second byte comes from the same page as the first. */
INLINE uint16_t read_pointer(Core *core, uint16_t address)
{
    const uint8_t low = read_cycle(core, address);
    const uint8_t high = read_cycle(core, (address & 0xFF00) | (uint8_t)(address + 1));

    return (uint16_t)(low | high << 8);
}

INLINE uint8_t index_zero_page(Core *core, uint8_t index)
{
    const uint8_t base = next_byte(core);

    read_cycle(core, base);
    return (uint8_t)(base + index);
}

INLINE uint16_t index_base(Core *core, uint16_t base, uint8_t index, Purpose purpose)
{
    const uint16_t address = (uint16_t)(base + index);
    const uint16_t without_carry = (base & 0xFF00) | (address & 0xFF);

    if (purpose == FOR_STORE || address != without_carry)
        read_cycle(core, without_carry);
    return address;
}

INLINE uint16_t locate(Core *core, M6502Mode mode, Purpose purpose)
{
    switch (mode) {
    case M6502_MODE_IMM:
        return core->pc++;
    case M6502_MODE_ZP:
        return next_byte(core);
    case M6502_MODE_ZPX:
        return index_zero_page(core, core->x);
    case M6502_MODE_ZPY:
        return index_zero_page(core, core->y);
    case M6502_MODE_IZX:
        return read_pointer(core, index_zero_page(core, core->x));
    case M6502_MODE_IZY:
        return index_base(core, read_pointer(core, next_byte(core)), core->y, purpose);
    case M6502_MODE_ABS:
        return next_word(core);
    case M6502_MODE_ABX:
        return index_base(core, next_word(core), core->x, purpose);
    case M6502_MODE_ABY:
        return index_base(core, next_word(core), core->y, purpose);
    default:
        return core->pc;
    }
}

INLINE uint8_t load(Core *core, M6502Mode mode)
{
    return read_cycle(core, locate(core, mode, FOR_LOAD));
}

INLINE void store(Core *core, M6502Mode mode, uint8_t value)
{
    write_cycle(core, locate(core, mode, FOR_STORE), value);
}

/* A read-modify-write instruction writes the old value back before the new one. */
INLINE uint8_t begin_modify(Core *core, M6502Mode mode, uint16_t *address)
{
    *address = locate(core, mode, mode == M6502_MODE_ACC ? FOR_LOAD : FOR_STORE);

    const uint8_t value = read_cycle(core, *address);

    if (mode == M6502_MODE_ACC)
        return core->a;
    write_cycle(core, *address, value);
    return value;
}

INLINE void end_modify(Core *core, M6502Mode mode, uint16_t address, uint8_t value)
{
    if (mode == M6502_MODE_ACC)
        core->a = value;
    else
        write_cycle(core, address, value);
}
