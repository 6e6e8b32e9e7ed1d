#include "cpu/m6502.h"

#include "cpu/m6502-operations.h"

#define RUN_OPCODE(opcode, operation, mode)                                                        \
    case opcode:                                                                                   \
        run_##operation(&core, M6502_MODE_##mode);                                                 \
        break;

/* Runs at least one instruction, and then on to `*deadline`. */
static void run_instructions(M6502 *cpu, M6502Bus *bus, const uint64_t *deadline)
{
    Core core = open_core(cpu, bus);

    do {
        const uint8_t *page = bus->fetch[core.pc >> 8];
        uint8_t opcode;

        if (RARELY(!page)) {
            store_core(&core);
            if (!bus->before_instruction(bus->context)) {
                bus->deadline = 0;
                break;
            }
            opcode = next_byte(&core);
        } else {
            opcode = page[core.pc++ & 0xFF];
            core.cycles++;
        }
        switch (opcode) {
            M6502_OPCODES(RUN_OPCODE) /* NOLINT(bugprone-branch-clone): opcodes have twins. */
        }
    } while (core.cycles < *deadline);
    store_core(&core);
}

static void take_interrupt(M6502 *cpu, M6502Bus *bus, uint16_t vector)
{
    Core core = open_core(cpu, bus);

    idle_cycle(&core);
    idle_cycle(&core);
    interrupt(&core, vector, 0);
    store_core(&core);
}

static bool irq_is_masked(const M6502 *cpu)
{
    if (cpu->mask_changed_at == cpu->cycles && cpu->cycles > 0)
        return cpu->masked_before;
    return cpu->registers.p & M6502_FLAG_I;
}

void m6502_run(M6502 *cpu, M6502Bus *bus)
{
    static const uint64_t at_once = 0;

    while (cpu->cycles < bus->deadline) {
        if (cpu->jammed || !(cpu->nmi || cpu->irq)) {
            run_instructions(cpu, bus, &bus->deadline);
        } else if (cpu->nmi) {
            cpu->nmi = false;
            take_interrupt(cpu, bus, M6502_NMI_VECTOR);
        } else if (irq_is_masked(cpu)) {
            run_instructions(cpu, bus, &at_once);
        } else {
            take_interrupt(cpu, bus, M6502_IRQ_VECTOR);
        }
    }
}

void m6502_reset(M6502 *cpu, M6502Bus *bus)
{
    Core core = open_core(cpu, bus);

    idle_cycle(&core);
    idle_cycle(&core);
    /* An interrupt's three pushes, with the write line held off. */
    for (int i = 0; i < 3; i++, core.s--)
        idle_stack_cycle(&core);
    core.p |= M6502_FLAG_I;
    core.pc = read_pointer(&core, M6502_RESET_VECTOR);
    store_core(&core);
    cpu->jammed = false;
    cpu->nmi = false;
}
