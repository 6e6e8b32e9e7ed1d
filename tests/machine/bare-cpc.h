/* A CPC with no firmware, which runs a few instructions from &8000 at a time. */
#pragma once

#include <glib.h>

#include "machine/cpc/cpc.h"
#include "support/screen.h"

enum {
    BARE_PROGRAM = 0x8000,
    BARE_SCREEN = 0xC000,
    BARE_LOWER_BYTE = 0xEE,
    BARE_BASIC_BYTE = 0xBA,
};

enum {
    GATE_ARRAY = 0x7F00,
    ROM_NUMBER = 0xDF00,
    PPI_A = 0xF400,
    PPI_B = 0xF500,
    PPI_C = 0xF600,
    PPI_CONTROL = 0xF700,
};

#define BYTES(...)                                                                                 \
    (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[])                                        \
    {                                                                                              \
        __VA_ARGS__                                                                                \
    }
#define WORD(address) (uint8_t)(address), (uint8_t)((address) >> 8)

static inline void bare_start(Cpc *machine, const uint8_t *program, size_t size)
{
    cpc_poke(machine, BARE_PROGRAM, program, size);
    machine->cpu.registers.pc = BARE_PROGRAM;
}

/* It does nothing, with interrupts off. Free it with g_free(). */
static inline Cpc *bare_cpc_new(void)
{
    Cpc *machine = g_new0(Cpc, 1);

    memset(machine->lower_rom, BARE_LOWER_BYTE, CPC_ROM_SIZE);
    memset(machine->basic_rom, BARE_BASIC_BYTE, CPC_ROM_SIZE);
    cpc_power_on(machine);
    machine->cpu.registers.sp = BARE_SCREEN;
    bare_start(machine, BYTES(0x18, 0xFE)); /* JR to itself */
    return machine;
}

static inline void bare_run(Cpc *machine, uint64_t cycles)
{
    cpc_run(machine, NULL, NULL, machine->cpu.cycles + cycles);
}

static inline void bare_out(Cpc *machine, uint16_t port, unsigned value)
{
    cpc_out(machine, NULL, port, (uint8_t)value);
}

static inline void bare_set_crtc(Cpc *machine, CpcCrtcRegister number, unsigned value)
{
    bare_out(machine, 0xBC00, number);
    bare_out(machine, 0xBD00, value);
}

static inline void bare_select_psg(Cpc *machine, unsigned number)
{
    bare_out(machine, PPI_CONTROL, 0x82);
    bare_out(machine, PPI_A, number);
    bare_out(machine, PPI_C, 0xC0);
    bare_out(machine, PPI_C, 0x00);
}

static inline void bare_set_psg(Cpc *machine, unsigned number, unsigned value)
{
    bare_select_psg(machine, number);
    bare_out(machine, PPI_A, value);
    bare_out(machine, PPI_C, 0x80);
    bare_out(machine, PPI_C, 0x00);
}

static inline uint8_t bare_get_psg(Cpc *machine, unsigned number, unsigned keyboard_row)
{
    bare_select_psg(machine, number);
    bare_out(machine, PPI_CONTROL, 0x92);
    bare_out(machine, PPI_C, 0x40 | keyboard_row);
    return cpc_in(machine, PPI_A);
}

/* The text as UTF-8, with no spaces at the ends of its lines. */
static inline char *bare_screen(const Cpc *machine)
{
    MachineText text;

    cpc_read_text(machine, &text);
    return test_show_text(&text);
}
#define RIG_SCREEN bare_screen

/* What the speaker did in a while. */
typedef struct {
    unsigned rises, falls;
    int level, lowest, highest; /* From where it was at first */
    uint64_t last_cycle;
} BareSound;

static inline void bare_hear(void *context, uint64_t cycle, int change)
{
    BareSound *sound = context;

    g_assert_cmpuint(cycle, >=, sound->last_cycle);
    sound->last_cycle = cycle;
    sound->rises += change > 0;
    sound->falls += change < 0;
    sound->level += change;
    sound->lowest = MIN(sound->lowest, sound->level);
    sound->highest = MAX(sound->highest, sound->level);
}

static inline BareSound bare_listen(Cpc *machine, uint64_t cycles)
{
    BareSound sound = {.last_cycle = machine->cpu.cycles};
    const CpcHost host = {.speaker = {bare_hear, &sound}};

    cpc_run(machine, &host, NULL, machine->cpu.cycles + cycles);
    return sound;
}

/* A test that is given a new machine. */
typedef struct {
    const char *path;
    void (*test)(Cpc *machine);
} BareCase;

static inline void bare_run_case(const void *data)
{
    g_autofree Cpc *machine = bare_cpc_new();

    ((const BareCase *)data)->test(machine);
}

static inline int bare_run_cases(const BareCase *cases, size_t count)
{
    for (size_t i = 0; i < count; i++)
        g_test_add_data_func(cases[i].path, &cases[i], bare_run_case);
    return g_test_run();
}
