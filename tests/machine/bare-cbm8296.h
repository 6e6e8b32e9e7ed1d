/* A CBM 8296 with no firmware, which runs a few instructions from $0400 at a time. */
#pragma once

#include <glib.h>

#include "machine/cbm8296/cbm8296.h"
#include "support/screen.h"

enum {
    BARE_PROGRAM = 0x0400,
    BARE_ROM_BYTE = 0xEE,
};

/* Free it with g_free(). */
static inline Cbm8296 *bare_cbm8296_new(void)
{
    Cbm8296 *machine = g_new0(Cbm8296, 1);

    memset(machine->rom, BARE_ROM_BYTE, sizeof machine->rom);
    cbm8296_power_on(machine);
    return machine;
}

static inline void bare_start(Cbm8296 *machine, const uint8_t *program, size_t size)
{
    memcpy(&machine->ram[BARE_PROGRAM], program, size);
    machine->cpu.registers.pc = BARE_PROGRAM;
}

#define BARE_START(machine, ...)                                                                   \
    bare_start(machine, (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})
#define WORD(address) (uint8_t)(address), (uint8_t)((address) >> 8)

static inline void bare_run(Cbm8296 *machine, uint64_t cycles)
{
    cbm8296_run(machine, NULL, NULL, machine->cpu.cycles + cycles);
}

/* JMP to itself */
static inline void bare_idle(Cbm8296 *machine, uint64_t cycles)
{
    BARE_START(machine, 0x4C, WORD(BARE_PROGRAM));
    bare_run(machine, cycles);
}

/* LDA address */
static inline uint8_t bare_lda(Cbm8296 *machine, uint16_t address)
{
    BARE_START(machine, 0xAD, WORD(address));
    bare_run(machine, 1);
    return machine->cpu.registers.a;
}

/* STA address */
static inline void bare_sta(Cbm8296 *machine, uint16_t address, uint8_t value)
{
    BARE_START(machine, 0x8D, WORD(address));
    machine->cpu.registers.a = value;
    bare_run(machine, 1);
}

static inline void bare_set_crtc(Cbm8296 *machine, uint8_t number, uint8_t value)
{
    cbm8296_poke(machine, NULL, 0xE880, (const uint8_t[]){number, value}, 2);
}

/* The displayed text as UTF-8, with no spaces at the ends of its lines. */
static inline char *bare_screen(const Cbm8296 *machine)
{
    MachineText text;

    cbm8296_video_text(machine, &text);
    return test_show_text(&text);
}
#define RIG_SCREEN bare_screen

/* A test that is given a new machine. */
typedef struct {
    const char *path;
    void (*test)(Cbm8296 *machine);
} BareCase;

static inline void bare_run_case(const void *data)
{
    g_autofree Cbm8296 *machine = bare_cbm8296_new();

    ((const BareCase *)data)->test(machine);
}

static inline int bare_run_cases(const BareCase *cases, size_t count)
{
    for (size_t i = 0; i < count; i++)
        g_test_add_data_func(cases[i].path, &cases[i], bare_run_case);
    return g_test_run();
}
