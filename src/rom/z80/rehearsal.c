#include "rom/z80/rehearsal.h"

#include <string.h>

#include "cpu/z80.h"
#include "rom/z80/instruction.h"
#include "rom/z80/rules.h"

enum {
    MEMORY_SIZE = Z80_PAGES * Z80_PAGE_SIZE,
    CALLER_STACK = 0x8000,
    MOST_FOR_A_CALL = 50000, /* Instructions: enough for a screenful of text. */
    MOST_WITHOUT_READING = 1000,
    MOST_FOR_ALL = 1000000,
};

struct RbZ80Stage {
    const RbFlow *flow;
    uint8_t memory[MEMORY_SIZE];
    uint8_t discarded[Z80_PAGE_SIZE];
    Z80Bus bus;
    int patience;
    unsigned unread; /* The first byte after the call that the routine has not read. */
};

static uint8_t read_chip(void *context, uint16_t address)
{
    RbZ80Stage *stage = context;

    stage->unread += address == stage->unread;
    return stage->memory[address];
}

static uint8_t read_port(void *context, uint16_t port)
{
    return UINT8_MAX;
}

static void write_port(void *context, uint16_t port, uint8_t value)
{
}

RbZ80Stage *rb_z80_stage_new(const RbFlow *flow)
{
    RbZ80Stage *stage = g_new0(RbZ80Stage, 1);

    stage->flow = flow;
    stage->patience = MOST_FOR_ALL;
    stage->bus = (Z80Bus){.context = stage,
                          .read_slowly = read_chip,
                          .read_port = read_port,
                          .write_port = write_port};
    memcpy(&stage->memory[flow->rom.start], flow->rom.bytes, rb_rom_size(flow->rom));
    for (unsigned page = 0; page < Z80_PAGES; page++) {
        const unsigned start = page * Z80_PAGE_SIZE;
        const gboolean is_chip = rb_rom_contains(flow->rom, start);

        stage->bus.fetch[page] = &stage->memory[start];
        stage->bus.read[page] = is_chip ? NULL : &stage->memory[start];
        stage->bus.write[page] = is_chip ? stage->discarded : &stage->memory[start];
    }
    return stage;
}

void rb_z80_stage_free(RbZ80Stage *stage)
{
    g_free(stage);
}

static uint16_t pop(const RbZ80Stage *stage, Z80Registers *registers)
{
    const uint8_t low = stage->memory[registers->sp++];

    return (uint16_t)(low | stage->memory[registers->sp++] << 8);
}

/* Stands in for the system's routine at `pc`. Returns whether that comes back. */
static gboolean play_system(const RbZ80Stage *stage, Z80Registers *registers)
{
    const RbSymbol *symbol = rb_symbol_at(stage->flow->rules->board, registers->pc);
    const RbRestart restart = rb_z80_restart_at(stage->flow->rules, registers->pc);

    registers->pc = pop(stage, registers);
    if (restart == RB_RESTART_JUMP_WITH_WORD)
        registers->pc = pop(stage, registers);
    else if (rb_restart_has_word(restart))
        registers->pc += 2;
    return restart != RB_RESTART_UNKNOWN && !(symbol && symbol->kind == RB_SYMBOL_EXIT);
}

uint16_t rb_z80_rehearse_call(RbZ80Stage *stage, uint16_t call, uint16_t routine)
{
    const RbRom rom = stage->flow->rom;
    const uint16_t next = (uint16_t)(call + RB_Z80_JP_LENGTH);
    Z80 cpu = {.registers = {.pc = routine, .sp = CALLER_STACK - 2}};
    Z80Registers *registers = &cpu.registers;
    int idle = 0;

    memset(stage->memory, 0, rom.start);
    stage->memory[registers->sp] = (uint8_t)next;
    stage->memory[registers->sp + 1] = (uint8_t)(next >> 8);
    stage->unread = next;
    for (int count = 0; count < MOST_FOR_A_CALL && idle < MOST_WITHOUT_READING; count++) {
        const unsigned unread = stage->unread;

        if (stage->patience <= 0 || cpu.halted)
            break;
        stage->patience--;
        if (rb_rom_contains(rom, registers->pc)) {
            stage->bus.deadline = cpu.cycles + 1;
            z80_run(&cpu, &stage->bus);
        } else if (!play_system(stage, registers)) {
            break;
        }
        idle = stage->unread == unread ? idle + 1 : 0;

        /* It is back if it is no further on than the bytes that it has read. */
        if (registers->sp == CALLER_STACK && registers->pc >= next &&
            registers->pc <= stage->unread && registers->pc != routine)
            return registers->pc;
    }
    return 0;
}
