/* Private to z80.c: what each operation does, as a function run_NAME(core, first, second). */
#pragma once

#include "cpu/z80-blocks.h"
#include "cpu/z80-loads.h"

INLINE void jump(Core *core, uint16_t from, uint16_t to)
{
    const Z80Bus *bus = core->bus;

    if (RARELY((uint16_t)(to - bus->fence) < bus->fence_size &&
               (uint16_t)(from - bus->fence) >= bus->fence_size)) {
        core->cpu->cycles = core->cycles;
        bus->crossed_fence(bus->context, from, to);
    }
    core->pc = to;
}

INLINE void run_JP(Core *core, Z80Operand first, Z80Operand second)
{
    const uint16_t from = (uint16_t)(core->pc - (first == Z80_OPERAND_IX ? 2 : 1));

    if (is_pair(first)) {
        jump(core, from, *pair(core, first));
        return;
    }
    core->cpu->memptr = next_word(core);
    if (holds(core, first))
        jump(core, from, core->cpu->memptr);
}

INLINE void branch(Core *core, bool taken)
{
    const int8_t distance = (int8_t)next_byte(core);

    if (taken) {
        idle(core, 5);
        core->pc = core->cpu->memptr = (uint16_t)(core->pc + distance);
    }
}

INLINE void call(Core *core, bool restarts, bool taken)
{
    const uint16_t from = (uint16_t)(core->pc - 1);
    const uint16_t to = restarts ? z80_restart_address(core->opcode) : next_word(core);

    core->cpu->memptr = to;
    if (taken) {
        push(core, core->pc);
        jump(core, from, to);
    }
}

INLINE void run_RET(Core *core, Z80Operand first, Z80Operand second)
{
    idle(core, z80_is_condition(first) ? 1 : 0);
    if (holds(core, first))
        core->pc = core->cpu->memptr = pop(core);
}

INLINE void enable_interrupts(Core *core)
{
    core->cpu->iff1 = core->cpu->iff2 = true;
    core->after = Z80_AFTER_EI;
    core->pauses = true;
}

/* RETI and RETN copy IFF2 to IFF1. If that enables interrupts, it is as late as EI. */
INLINE void return_from_interrupt(Core *core)
{
    run_RET(core, Z80_OPERAND_NONE, Z80_OPERAND_NONE);
    if (core->cpu->iff2 && !core->cpu->iff1)
        enable_interrupts(core);
    core->cpu->iff1 = core->cpu->iff2;
}

INLINE void step_operand(Core *core, Z80Operand operand, int step)
{
    if (is_pair(operand)) {
        idle(core, 2);
        advance(pair(core, operand), step);
    } else if (is_memory(operand)) {
        const uint16_t address = locate(core, operand);
        const uint8_t value = read_cycle(core, address);

        idle(core, 1);
        write_cycle(core, address, count(core, value, step));
    } else {
        *single(core, operand) = count(core, *single(core, operand), step);
    }
}

/* RLD and RRD turn three digits: the low one of A, and the two at (HL). */
INLINE void rotate_digits(Core *core, bool left)
{
    Z80Registers *registers = core->registers;
    const unsigned digits = (registers->a & 0x0FU) << 8 | read_cycle(core, registers->hl);
    const unsigned turned = left ? digits << 4 | digits >> 8 : digits >> 4 | digits << 8;

    idle(core, 4);
    write_cycle(core, registers->hl, (uint8_t)turned);
    registers->a = logical_result(core, (registers->a & 0xF0) | (turned >> 8 & 0x0F), carry(core));
    core->cpu->memptr = (uint16_t)(registers->hl + 1);
}

INLINE uint8_t work_on_bits_at(Core *core, uint8_t opcode, uint16_t address)
{
    const uint8_t value = read_cycle(core, address);
    const uint8_t result = work_on_bits(core, opcode, value, (uint8_t)(core->cpu->memptr >> 8));

    idle(core, 1);
    if (z80_bit_operation(opcode) != Z80_BIT)
        write_cycle(core, address, result);
    return result;
}

INLINE void run_bits(Core *core)
{
    const uint8_t opcode = next_opcode(core);
    const Z80Operand operand = z80_bit_operand(opcode);

    if (operand == Z80_OPERAND_AT_HL) {
        work_on_bits_at(core, opcode, core->registers->hl);
    } else {
        uint8_t *value = single(core, operand);

        *value = work_on_bits(core, opcode, *value, *value);
    }
}

/* The opcode comes last, and is read as data. The register that it names gets a copy. */
INLINE void run_indexed_bits(Core *core)
{
    const uint16_t address = displace(core);
    const uint8_t opcode = next_byte(core);

    idle(core, 2);

    const uint8_t result = work_on_bits_at(core, opcode, address);

    if (z80_bit_operand(opcode) != Z80_OPERAND_AT_HL && z80_bit_operation(opcode) != Z80_BIT)
        *single(core, z80_bit_operand(opcode)) = result;
}

/* clang-format off */

#define OPERATION(name, ...) \
    INLINE void run_##name(Core *core, Z80Operand first, Z80Operand second) { __VA_ARGS__; }
#define ACCUMULATOR (core->registers->a)
/* These two give the byte that meets the accumulator as `value`. */
#define WITH_A(name, new_value) \
    OPERATION(name, const uint8_t value = load(core, first); ACCUMULATOR = (new_value))
#define WITH_A_OR_PAIR(name, new_value, on_pairs) \
    OPERATION(name, if (is_pair(first)) { on_pairs; return; } \
                    const uint8_t value = load(core, second); ACCUMULATOR = (new_value))

WITH_A_OR_PAIR(ADD, add(core, ACCUMULATOR, value, 0),
               add_words(core, pair(core, first), *pair(core, second)))
WITH_A_OR_PAIR(ADC, add(core, ACCUMULATOR, value, carry(core)),
               combine_words(core, pair(core, first), *pair(core, second), carry(core), 1))
WITH_A_OR_PAIR(SBC, subtract(core, ACCUMULATOR, value, carry(core)),
               combine_words(core, pair(core, first), *pair(core, second), carry(core), -1))
WITH_A(SUB, subtract(core, ACCUMULATOR, value, 0))
WITH_A(AND, logical_result(core, ACCUMULATOR & value, Z80_FLAG_H))
WITH_A(XOR, logical_result(core, ACCUMULATOR ^ value, 0))
WITH_A(OR, logical_result(core, ACCUMULATOR | value, 0))

OPERATION(CP, compare(core, load(core, first)))
OPERATION(INC, step_operand(core, first, 1))
OPERATION(DEC, step_operand(core, first, -1))
OPERATION(NEG, ACCUMULATOR = subtract(core, 0, ACCUMULATOR, 0))
OPERATION(DAA, adjust_decimal(core))
OPERATION(CPL, ACCUMULATOR ^= 0xFF;
               set_flags(core, kept(core, ~FLAGS_XY) | (ACCUMULATOR & FLAGS_XY) | Z80_FLAG_H |
                               Z80_FLAG_N))
OPERATION(SCF, set_carry(core, Z80_FLAG_C))
OPERATION(CCF, set_carry(core, carry(core) ? Z80_FLAG_H : Z80_FLAG_C))

OPERATION(RLCA, rotate_accumulator(core, Z80_RLC))
OPERATION(RRCA, rotate_accumulator(core, Z80_RRC))
OPERATION(RLA, rotate_accumulator(core, Z80_RL))
OPERATION(RRA, rotate_accumulator(core, Z80_RR))
OPERATION(RLD, rotate_digits(core, true))
OPERATION(RRD, rotate_digits(core, false))

OPERATION(PUSH, push(core, *pair(core, first)))
OPERATION(POP, *pair(core, first) = pop(core))
OPERATION(EXX, exchange_sets(core->registers))

OPERATION(JR, branch(core, holds(core, first)))
OPERATION(DJNZ, idle(core, 1); branch(core, --core->registers->b))
OPERATION(CALL, call(core, false, holds(core, first)))
OPERATION(RST, call(core, true, true))
OPERATION(RETI, return_from_interrupt(core))
OPERATION(RETN, return_from_interrupt(core))

OPERATION(NOP, )
OPERATION(HALT, core->cpu->halted = core->pauses = true)
OPERATION(DI, core->cpu->iff1 = core->cpu->iff2 = false)
OPERATION(EI, enable_interrupts(core))
OPERATION(IM, core->cpu->interrupt_mode = z80_interrupt_mode(core->opcode))

#define BLOCK(function, up, down, up_repeating, down_repeating) \
    OPERATION(up, function(core, 1, false))    OPERATION(up_repeating, function(core, 1, true)) \
    OPERATION(down, function(core, -1, false)) OPERATION(down_repeating, function(core, -1, true))

BLOCK(block_load, LDI, LDD, LDIR, LDDR)
BLOCK(block_compare, CPI, CPD, CPIR, CPDR)
BLOCK(block_input, INI, IND, INIR, INDR)
BLOCK(block_output, OUTI, OUTD, OTIR, OTDR)

/* clang-format on */
