#include "rom/m6502/rehearsal.h"

#include <string.h>

#include "cpu/m6502.h"
#include "rom/m6502/instruction.h"

enum {
    MEMORY_SIZE = M6502_PAGES * M6502_PAGE_SIZE,
    CALLER_STACK = 0xF0,
    MAX_INSTRUCTIONS = 20000, /* Enough for a screenful of text. */
};

typedef struct {
    uint8_t memory[MEMORY_SIZE];
    uint8_t discarded[M6502_PAGE_SIZE];
    M6502Bus bus;
} Stage;

static Stage *stage_new(const RbFlow *flow)
{
    const RbRom rom = flow->rom;
    Stage *stage = g_new0(Stage, 1);

    memcpy(&stage->memory[rom.start], rom.bytes, rb_rom_size(rom));
    memset(&stage->memory[rom.end], RB_OPCODE_RTS, MEMORY_SIZE - rom.end);
    for (unsigned page = 0; page < M6502_PAGES; page++) {
        const unsigned start = page * M6502_PAGE_SIZE;
        const gboolean is_ram =
            start < rom.start || (start >= flow->visible_end && start < rom.end);

        stage->bus.fetch[page] = stage->bus.read[page] = &stage->memory[start];
        stage->bus.write[page] = is_ram ? &stage->memory[start] : stage->discarded;
    }
    return stage;
}

uint16_t rb_rehearse_call(const RbFlow *flow, uint16_t call)
{
    g_autofree Stage *stage = stage_new(flow);
    M6502 cpu = {.registers = {.pc = call, .s = CALLER_STACK, .p = M6502_FLAG_ONE}};
    /* Once the routine has pulled its return address, its own calls also come back with the
     * caller's stack pointer. */
    uint16_t own_return = 0;

    for (int count = 0; count < MAX_INSTRUCTIONS; count++) {
        const uint16_t pc = cpu.registers.pc;
        const M6502Instruction next =
            m6502_decode(pc, &stage->memory[MIN(pc, MEMORY_SIZE - M6502_MAX_LENGTH)]);
        const gboolean is_return = next.operation == M6502_RTS || next.mode == M6502_MODE_IND;

        if (cpu.jammed || next.operation == M6502_BRK || cpu.registers.s > CALLER_STACK)
            break;
        if (count > 0 && next.operation == M6502_JSR && cpu.registers.s == CALLER_STACK)
            own_return = rb_instruction_end(&next);
        stage->bus.deadline = cpu.cycles + 1;
        m6502_run(&cpu, &stage->bus);

        const uint16_t arrival = cpu.registers.pc;

        if (is_return && arrival != own_return && cpu.registers.s == CALLER_STACK)
            return arrival >= call + RB_JUMP_LENGTH && rb_rom_contains(flow->rom, arrival) ? arrival
                                                                                           : 0;
    }
    return 0;
}
