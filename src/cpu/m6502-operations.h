/* Private to m6502.c: what each operation does, from its second cycle on. */
#pragma once

#include "cpu/m6502-arithmetic.h"

/* What ANE and LXA mix into A varies from chip to chip; this is the usual value. */
enum {
    UNSTABLE_BITS = 0xEE
};

INLINE void branch(Core *core, bool taken)
{
    const int8_t offset = (int8_t)next_byte(core);

    if (!taken)
        return;

    const uint16_t target = (uint16_t)(core->pc + offset);

    idle_cycle(core);
    if (RARELY((target ^ core->pc) & 0xFF00))
        read_cycle(core, (core->pc & 0xFF00) | (target & 0xFF));
    core->pc = target;
}

/* `origin` is where the target was read: in the instruction, or in a pointer. */
INLINE void jump(Core *core, uint16_t from, uint16_t origin, uint16_t to)
{
    const M6502Bus *bus = core->bus;

    if (RARELY(origin < bus->fence && to >= bus->fence)) {
        core->cpu->cycles = core->cycles;
        bus->crossed_fence(bus->context, from, to);
    }
    core->pc = to;
}

/* The high byte of the target is read last, after the return address is pushed. */
INLINE void call(Core *core)
{
    const uint16_t from = (uint16_t)(core->pc - 1);
    const uint8_t low = next_byte(core);

    idle_stack_cycle(core);
    push_pc(core);
    jump(core, from, from, (uint16_t)(low | read_cycle(core, core->pc) << 8));
}

INLINE void jump_by_operand(Core *core, M6502Mode mode)
{
    const uint16_t from = (uint16_t)(core->pc - 1), operand = next_word(core);

    if (mode == M6502_MODE_IND)
        jump(core, from, operand, read_pointer(core, operand));
    else
        jump(core, from, from, operand);
}

INLINE void interrupt(Core *core, uint16_t vector, uint8_t break_flag)
{
    push_pc(core);
    push(core, get_status(core) | break_flag);
    core->p |= M6502_FLAG_I;
    if (core->bus->before_vector) {
        core->cpu->cycles = core->cycles;
        core->bus->before_vector(core->bus->context, (uint16_t)(core->pc - (break_flag ? 2 : 0)),
                                 vector);
    }
    core->pc = read_pointer(core, vector);
}

INLINE void change_status_late(Core *core, uint8_t status)
{
    core->cpu->masked_before = core->p & M6502_FLAG_I;
    core->cpu->mask_changed_at = core->cycles;
    set_status(core, status);
}

INLINE void test_bits(Core *core, uint8_t value)
{
    set_flag(core, M6502_FLAG_V, value & M6502_FLAG_V);
    core->nz = (uint16_t)((value & M6502_FLAG_N) << 8 | (core->a & value));
}

/* The SH family: the value meets the address's high byte on the same internal bus. */
INLINE void store_with_high_byte(Core *core, M6502Mode mode, uint8_t value)
{
    const uint16_t address = locate(core, mode, FOR_STORE);
    const uint16_t base = (uint16_t)(address - (mode == M6502_MODE_ABX ? core->x : core->y));
    const uint8_t mixed = value & (uint8_t)((base >> 8) + 1);
    const bool carried = (address ^ base) & 0xFF00;

    write_cycle(core, carried ? (uint16_t)(mixed << 8 | (address & 0xFF)) : address, mixed);
}

/* clang-format off */

#define OPERATION(name, ...) \
    INLINE void run_##name(Core *core, M6502Mode mode) { __VA_ARGS__; }
#define IMPLIED(name, ...) OPERATION(name, idle_cycle(core); __VA_ARGS__)
#define PULLING(name, ...) IMPLIED(name, idle_stack_cycle(core); __VA_ARGS__)
/* These two give the operand as `value`. */
#define READING(name, ...) OPERATION(name, const uint8_t value = load(core, mode); __VA_ARGS__)
#define MODIFYING(name, new_value, ...) \
    OPERATION(name, uint16_t address; \
                    uint8_t value = begin_modify(core, mode, &address); \
                    value = (new_value); \
                    end_modify(core, mode, address, value); \
                    __VA_ARGS__)

READING(LDA, core->a = result(core, value))
READING(LDX, core->x = result(core, value))
READING(LDY, core->y = result(core, value))
READING(AND, core->a = result(core, core->a & value))
READING(ORA, core->a = result(core, core->a | value))
READING(EOR, core->a = result(core, core->a ^ value))
READING(ADC, add(core, value))
READING(SBC, subtract(core, value))
READING(CMP, compare(core, core->a, value))
READING(CPX, compare(core, core->x, value))
READING(CPY, compare(core, core->y, value))
READING(BIT, test_bits(core, value))

OPERATION(NOP, load(core, mode))
OPERATION(STA, store(core, mode, core->a))
OPERATION(STX, store(core, mode, core->x))
OPERATION(STY, store(core, mode, core->y))

MODIFYING(ASL, shift_left(core, value, 0), )
MODIFYING(ROL, shift_left(core, value, core->c), )
MODIFYING(LSR, shift_right(core, value, 0), )
MODIFYING(ROR, shift_right(core, value, core->c), )
MODIFYING(INC, result(core, value + 1), )
MODIFYING(DEC, result(core, value - 1), )

IMPLIED(INX, core->x = result(core, core->x + 1))
IMPLIED(INY, core->y = result(core, core->y + 1))
IMPLIED(DEX, core->x = result(core, core->x - 1))
IMPLIED(DEY, core->y = result(core, core->y - 1))
IMPLIED(TAX, core->x = result(core, core->a))
IMPLIED(TAY, core->y = result(core, core->a))
IMPLIED(TXA, core->a = result(core, core->x))
IMPLIED(TYA, core->a = result(core, core->y))
IMPLIED(TSX, core->x = result(core, core->s))
IMPLIED(TXS, core->s = core->x)
IMPLIED(CLC, core->c = 0)
IMPLIED(SEC, core->c = 1)
IMPLIED(CLD, set_flag(core, M6502_FLAG_D, false))
IMPLIED(SED, set_flag(core, M6502_FLAG_D, true))
IMPLIED(CLV, set_flag(core, M6502_FLAG_V, false))
IMPLIED(CLI, change_status_late(core, get_status(core) & ~M6502_FLAG_I))
IMPLIED(SEI, change_status_late(core, get_status(core) | M6502_FLAG_I))
IMPLIED(PHA, push(core, core->a))
IMPLIED(PHP, push(core, get_status(core) | M6502_FLAG_B))

PULLING(PLA, core->a = result(core, pull(core)))
PULLING(PLP, change_status_late(core, pull(core)))
PULLING(RTS, pull_pc(core); next_byte(core))
PULLING(RTI, set_status(core, pull(core)); pull_pc(core))

OPERATION(BPL, branch(core, !negative(core)))
OPERATION(BMI, branch(core, negative(core)))
OPERATION(BNE, branch(core, !zero(core)))
OPERATION(BEQ, branch(core, zero(core)))
OPERATION(BCC, branch(core, !core->c))
OPERATION(BCS, branch(core, core->c))
OPERATION(BVC, branch(core, !(core->p & M6502_FLAG_V)))
OPERATION(BVS, branch(core, core->p & M6502_FLAG_V))
OPERATION(JMP, jump_by_operand(core, mode))
OPERATION(JSR, call(core))
OPERATION(BRK, next_byte(core); interrupt(core, M6502_IRQ_VECTOR, M6502_FLAG_B))

/* The undocumented operations. */

MODIFYING(SLO, shift_left(core, value, 0), core->a = result(core, core->a | value))
MODIFYING(RLA, shift_left(core, value, core->c), core->a = result(core, core->a & value))
MODIFYING(SRE, shift_right(core, value, 0), core->a = result(core, core->a ^ value))
MODIFYING(RRA, shift_right(core, value, core->c), add(core, value))
MODIFYING(DCP, (uint8_t)(value - 1), compare(core, core->a, value))
MODIFYING(ISC, (uint8_t)(value + 1), subtract(core, value))

READING(LAX, core->a = core->x = result(core, value))
READING(LAS, core->a = core->x = core->s = result(core, core->s & value))
READING(ANC, core->a = result(core, core->a & value); core->c = core->a >> 7)
READING(ALR, core->a = shift_right(core, core->a & value, 0))
READING(ARR, rotate_through_adder(core, core->a & value))
READING(SBX, core->x = compare(core, core->a & core->x, value))
READING(ANE, core->a = result(core, (core->a | UNSTABLE_BITS) & core->x & value))
READING(LXA, core->a = core->x = result(core, (core->a | UNSTABLE_BITS) & value))

OPERATION(SAX, store(core, mode, core->a & core->x))
OPERATION(SHA, store_with_high_byte(core, mode, core->a & core->x))
OPERATION(SHX, store_with_high_byte(core, mode, core->x))
OPERATION(SHY, store_with_high_byte(core, mode, core->y))
OPERATION(TAS, core->s = core->a & core->x; store_with_high_byte(core, mode, core->s))

/* Repeating the opcode keeps time passing, and shows where the processor stuck. */
IMPLIED(JAM, core->pc--; core->cpu->jammed = true)

/* clang-format on */
