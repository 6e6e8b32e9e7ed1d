#include "cpu/z80.h"

#include "cpu/z80-operations.h"

enum {
    FETCH_LENGTH = 4, /* T-states */
};

#define RUN_OPCODE(opcode, operation, first, second)                                               \
    case opcode:                                                                                   \
        run_##operation(core, Z80_OPERAND_##first, Z80_OPERAND_##second);                          \
        break;

#define RUN_INDEXED_OPCODE(opcode, operation, first, second)                                       \
    case opcode:                                                                                   \
        if (!Z80_TAKES_INDEX(Z80_OPERAND_##first, Z80_OPERAND_##second))                           \
            return false;                                                                          \
        run_##operation(core,                                                                      \
                        z80_indexed(Z80_OPERAND_##first, Z80_OPERAND_##second, Z80_PREFIX_IX),     \
                        z80_indexed(Z80_OPERAND_##second, Z80_OPERAND_##first, Z80_PREFIX_IX));    \
        return true;

/* NOLINTBEGIN(bugprone-branch-clone): opcodes have twins. */

INLINE void run_extended(Core *core)
{
    switch (next_opcode(core)) {
        Z80_EXTENDED_OPCODES(RUN_OPCODE)
    default:
        break;
    }
}

/* NOLINTNEXTLINE(readability-function-size): it counts the table's expansion. */
INLINE bool run_if_indexed(Core *core)
{
    switch (next_opcode(core)) {
        Z80_OPCODES(RUN_INDEXED_OPCODE)
    case Z80_PREFIX_BITS:
        run_indexed_bits(core);
        return true;
    default:
        return false;
    }
}

/* A prefix with no effect is an instruction by itself, as the disassembly shows it, so the fetch
 * that found this out is taken back. Memory that is full of prefixes then still meets a deadline.
 */
INLINE void run_indexed(Core *core)
{
    const uint64_t cycles = core->cycles;

    core->uses_iy = core->opcode == Z80_PREFIX_IY;
    if (RARELY(!run_if_indexed(core))) {
        core->cycles = cycles;
        core->pc--;
        core->refresh--;
        core->after = Z80_AFTER_PREFIX;
    }
}

INLINE void run_opcode(Core *core)
{
    core->before = core->after;
    core->after = Z80_AFTER_OTHER;
    switch (core->opcode) {
        Z80_OPCODES(RUN_OPCODE)
    case Z80_PREFIX_BITS:
        run_bits(core);
        break;
    case Z80_PREFIX_EXTENDED:
        run_extended(core);
        break;
    default:
        run_indexed(core);
        break;
    }
}

/* NOLINTEND(bugprone-branch-clone) */

/* Runs at least one instruction, and then on to `*deadline`. */
static void run_instructions(Z80 *cpu, Z80Bus *bus, const uint64_t *deadline)
{
    Core core = open_core(cpu, bus);

    do {
        const uint8_t *page = bus->fetch[core.pc >> 8];

        if (RARELY(!page)) {
            store_core(&core);
            if (!bus->before_instruction(bus->context)) {
                bus->deadline = 0;
                break;
            }
            next_opcode(&core);
        } else {
            core.opcode = page[core.pc++ & 0xFF];
            memory_cycle(&core);
            refresh(&core);
        }
        run_opcode(&core);
    } while (!core.pauses && core.cycles < *deadline);
    store_core(&core);
}

/* A halted processor fetches over and over, and ignores what it gets. */
static void stay_halted(Z80 *cpu, Z80Bus *bus)
{
    Core core = open_core(cpu, bus);

    memory_cycle(&core);
    refresh(&core);
    core.after = Z80_AFTER_OTHER;
    if (core.cycles < bus->deadline) {
        const uint64_t fetches = (bus->deadline - core.cycles - 1) / FETCH_LENGTH + 1;

        core.cycles += fetches * FETCH_LENGTH;
        core.refresh += (uint8_t)fetches;
    }
    store_core(&core);
}

static void enter_handler(Core *core, uint16_t handler)
{
    const uint16_t from = core->pc;

    core->pc = core->cpu->memptr = handler;
    core->after = Z80_AFTER_OTHER;
    core->cpu->halted = core->cpu->iff1 = false;
    store_core(core);
    if (core->bus->interrupted)
        core->bus->interrupted(core->bus->context, from, handler);
}

static void take_nmi(Z80 *cpu, Z80Bus *bus)
{
    Core core = open_core(cpu, bus);

    cpu->nmi = false;
    memory_cycle(&core);
    refresh(&core);
    push(&core, core.pc);
    enter_handler(&core, Z80_NMI_HANDLER);
}

static void take_interrupt(Z80 *cpu, Z80Bus *bus)
{
    Core core = open_core(cpu, bus);

    if (cpu->after == Z80_AFTER_IFF2)
        cpu->registers.f &= (uint8_t)~Z80_FLAG_PV;
    cpu->iff2 = false;
    external_cycle(&core, 2);

    const uint8_t data = bus->acknowledge(bus->context);

    refresh(&core);
    push(&core, core.pc);
    if (cpu->interrupt_mode == 2)
        enter_handler(&core, read_word(&core, (uint16_t)(cpu->registers.i << 8 | data)));
    else
        enter_handler(&core, cpu->interrupt_mode ? Z80_MODE_1_HANDLER : z80_restart_address(data));
}

void z80_run(Z80 *cpu, Z80Bus *bus)
{
    static const uint64_t at_once = 0;

    while (cpu->cycles < bus->deadline) {
        const bool is_asked = cpu->nmi || (cpu->irq && cpu->iff1);
        const bool must_wait =
            cpu->after == Z80_AFTER_PREFIX || (cpu->after == Z80_AFTER_EI && !cpu->nmi);

        if (cpu->halted && (!is_asked || must_wait))
            stay_halted(cpu, bus);
        else if (!is_asked || must_wait)
            run_instructions(cpu, bus, is_asked ? &at_once : &bus->deadline);
        else if (cpu->nmi)
            take_nmi(cpu, bus);
        else
            take_interrupt(cpu, bus);
    }
}

void z80_reset(Z80 *cpu)
{
    cpu->registers.pc = cpu->registers.i = cpu->registers.r = 0;
    cpu->registers.af = cpu->registers.sp = 0xFFFF;
    cpu->interrupt_mode = 0;
    cpu->after = Z80_AFTER_OTHER;
    cpu->iff1 = cpu->iff2 = cpu->halted = cpu->nmi = false;
}
